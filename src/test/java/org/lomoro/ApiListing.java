package org.lomoro;

import java.io.DataInputStream;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import javassist.bytecode.ExceptionsAttribute;
import javassist.bytecode.FieldInfo;
import javassist.bytecode.InnerClassesAttribute;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.SignatureAttribute;

/**
 * The public signatures of a release as text, from which class files without code can be made for
 * japicmp. So the check needs neither the release's jar nor the repository's history.
 *
 * <p>A line holds, between tabs: {@code type}, {@code field} or {@code method}; the access flags in
 * hexadecimal; the name; the superclass or the descriptor; the generic signature; and the
 * interfaces or the exceptions. A dash stands for none. Members follow their type.
 */
final class ApiListing {
  private static final String NONE = "-";

  private ApiListing() {}

  /** Prints the listing of a release's jar. */
  public static void main(String[] args) throws IOException {
    Map<String, ClassFile> types = new TreeMap<>();
    try (JarFile jar = new JarFile(args[0])) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().endsWith(".class")) {
          ClassFile type = new ClassFile(new DataInputStream(jar.getInputStream(entry)));
          types.put(type.getName(), type);
        }
      }
    }
    types.values().stream()
        .filter(type -> isReachable(type.getName(), types))
        .flatMap(ApiListing::lines)
        .forEach(System.out::println);
  }

  /** The types that a listing describes. */
  static List<ClassFile> types(List<String> lines) {
    List<ClassFile> types = new ArrayList<>();
    for (String line : lines) {
      String[] cells = line.split("\t");
      int flags = Integer.parseInt(cells[1], 16);
      String[] others = cells[5].equals(NONE) ? new String[0] : cells[5].split(",");
      if (cells[0].equals("type")) {
        types.add(type(flags, cells[2], cells[3], others));
      }
      ClassFile type = types.get(types.size() - 1);
      Consumer<AttributeInfo> attributes =
          switch (cells[0]) {
            case "type" -> type::addAttribute;
            case "field" -> field(type, flags, cells[2], cells[3])::addAttribute;
            case "method" -> method(type, flags, cells[2], cells[3], others)::addAttribute;
            default -> throw new IllegalArgumentException("not a line of a listing: " + line);
          };
      if (!cells[4].equals(NONE)) {
        attributes.accept(new SignatureAttribute(type.getConstPool(), cells[4]));
      }
    }
    return types;
  }

  private static ClassFile type(int flags, String name, String superclass, String[] interfaces) {
    ClassFile type = new ClassFile(Modifier.isInterface(flags), name, superclass);
    type.setAccessFlags(flags & ~Modifier.STATIC);
    type.setInterfaces(interfaces);
    int split = name.lastIndexOf('$');
    if (split > 0) {
      InnerClassesAttribute nesting = new InnerClassesAttribute(type.getConstPool());
      nesting.append(name, name.substring(0, split), name.substring(split + 1), flags);
      type.addAttribute(nesting);
    }
    return type;
  }

  private static FieldInfo field(ClassFile type, int flags, String name, String descriptor) {
    FieldInfo field = new FieldInfo(type.getConstPool(), name, descriptor);
    field.setAccessFlags(flags);
    type.addField2(field);
    return field;
  }

  private static MethodInfo method(
      ClassFile type, int flags, String name, String descriptor, String[] exceptions) {
    MethodInfo method = new MethodInfo(type.getConstPool(), name, descriptor);
    method.setAccessFlags(flags);
    ExceptionsAttribute thrown = new ExceptionsAttribute(type.getConstPool());
    thrown.setExceptions(exceptions);
    method.setExceptionsAttribute(thrown);
    type.addMethod2(method);
    return method;
  }

  private static Stream<String> lines(ClassFile type) {
    List<String> lines = new ArrayList<>();
    lines.add(
        line(
            "type",
            flags(type),
            type.getName(),
            type.getSuperclass(),
            type.getAttribute(SignatureAttribute.tag),
            type.getInterfaces()));
    for (FieldInfo field : type.getFields()) {
      if (isVisible(field.getAccessFlags())) {
        lines.add(
            line(
                "field",
                field.getAccessFlags(),
                field.getName(),
                field.getDescriptor(),
                field.getAttribute(SignatureAttribute.tag)));
      }
    }
    for (MethodInfo method : type.getMethods()) {
      if (isVisible(method.getAccessFlags())) {
        ExceptionsAttribute thrown = method.getExceptionsAttribute();
        lines.add(
            line(
                "method",
                method.getAccessFlags(),
                method.getName(),
                method.getDescriptor(),
                method.getAttribute(SignatureAttribute.tag),
                thrown == null ? new String[0] : thrown.getExceptions()));
      }
    }
    return lines.stream();
  }

  private static String line(
      String kind, int flags, String name, String shape, AttributeInfo generics, String... others) {
    return String.join(
        "\t",
        kind,
        Integer.toHexString(flags),
        name,
        shape,
        generics instanceof SignatureAttribute signature ? signature.getSignature() : NONE,
        others.length == 0 ? NONE : String.join(",", others));
  }

  private static boolean isReachable(String name, Map<String, ClassFile> types) {
    int split = name.lastIndexOf('$');
    return isVisible(flags(types.get(name)))
        && (split < 0 || isReachable(name.substring(0, split), types));
  }

  private static int flags(ClassFile type) {
    return type.getInnerAccessFlags() < 0 ? type.getAccessFlags() : type.getInnerAccessFlags();
  }

  private static boolean isVisible(int flags) {
    return (Modifier.isPublic(flags) || Modifier.isProtected(flags))
        && (flags & AccessFlag.SYNTHETIC) == 0;
  }
}
