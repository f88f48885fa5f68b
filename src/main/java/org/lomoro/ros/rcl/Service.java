package org.lomoro.ros.rcl;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.util.function.Function;
import org.lomoro.ros.msg.MalformedMessageException;
import org.lomoro.ros.msg.MessageType;

/**
 * Answers one service. rcl has no serialised calls for services, so each request and response
 * passes through its C struct, which the middleware converts.
 */
final class Service<Q extends Record, A extends Record> {
  private final Node node;
  private final Rcl rcl;
  private final MessageType<Q> requestType;
  private final MessageType<A> responseType;
  private final String name;
  private final String typeName;
  private final Function<Q, A> answer;
  private final Pointer support;
  private final Memory handle = Context.zeroed(Abi.HANDLE_SIZE);
  private final Pointer request;
  private final Pointer response;

  Service(
      Node node,
      MessageType<Q> requestType,
      MessageType<A> responseType,
      String name,
      Function<Q, A> answer) {
    this.node = node;
    this.requestType = requestType;
    this.responseType = responseType;
    this.name = name;
    this.answer = answer;
    rcl = node.context().rcl();
    typeName = requestType.name().replaceFirst("Request$", "");
    support = node.context().installation().typeSupport(requestType.rosPackage(), "srv", typeName);
    request = generated("Request__create").invokePointer(new Object[0]);
    response = generated("Response__create").invokePointer(new Object[0]);
    Pointer options = Qos.reliable(100).writtenTo(rcl.rclServiceGetDefaultOptions().getPointer());
    int result = rcl.rclServiceInit(handle, node.handle(), support, name, options);
    rcl.accept(result, "offer the service " + name, Node.CHECK_NAMES);
  }

  Pointer handle() {
    return handle;
  }

  void answerOne() {
    int result = rcl.rclTakeRequestWithInfo(handle, node.info(), request);
    if (result == Abi.SERVICE_TAKE_FAILED) {
      return;
    }
    SerializedMessage buffer = node.buffer();
    Pointer ofRequest = support.getPointer(Abi.SERVICE_REQUEST_TYPE);
    Pointer ofResponse = support.getPointer(Abi.SERVICE_RESPONSE_TYPE);
    try {
      if (result != Abi.OK || rcl.rmwSerialize(request, ofRequest, buffer.handle()) != Abi.OK) {
        throw new MalformedMessageException(rcl.takeError());
      }
      byte[] reply = responseType.serialize(answer.apply(requestType.deserialize(buffer.bytes())));
      rcl.check(
          rcl.rmwDeserialize(buffer.filledWith(reply), ofResponse, response), "convert a response");
      if (rcl.rclSendResponse(handle, node.info().share(Abi.INFO_REQUEST_ID), response) != Abi.OK) {
        rcl.rcutilsResetError();
        node.drop("a caller of " + name + " could not be answered");
      }
    } catch (MalformedMessageException malformed) {
      node.drop("malformed " + requestType.name() + ": " + malformed.getMessage());
    }
  }

  void close() {
    rcl.check(rcl.rclServiceFini(handle, node.handle()), "close " + name);
    generated("Request__destroy").invokeVoid(new Object[] {request});
    generated("Response__destroy").invokeVoid(new Object[] {response});
  }

  private com.sun.jna.Function generated(String suffix) {
    String rosPackage = requestType.rosPackage();
    String symbol = rosPackage + "__srv__" + typeName + "_" + suffix;
    return node.context().installation().function(rosPackage, "rosidl_generator_c", symbol);
  }
}
