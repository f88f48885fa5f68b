package org.lomoro.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;

/** Walks along a user's JSON, or a sequence of it, as it streams, within limits on its size. */
@Internal
public final class JsonCursor {
  private static final int MOST_KEYS = 10_000;
  private static final char RECORD_SEPARATOR = 0x1E;
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(Yaml.MOST_DEPTH).build())
          .build();

  private final Unpacked in;
  private final JsonParser json;

  public JsonCursor(Unpacked in) throws IOException {
    this.in = in;
    json = JSON.createParser(withoutSeparators(in.text()));
  }

  /** Jackson can skip a sequence's separators itself, but not one at the edge of its buffer. */
  private static Reader withoutSeparators(Reader text) {
    return new FilterReader(text) {
      @Override
      public int read(char[] into, int offset, int length) throws IOException {
        int got = super.read(into, offset, length);
        for (int i = offset; i < offset + got; i++) {
          into[i] = into[i] == RECORD_SEPARATOR ? ' ' : into[i];
        }
        return got;
      }
    };
  }

  /** Moves to the next token, which is null at the end of the file. */
  public JsonToken next() throws IOException {
    in.endOfValue();
    JsonToken token;
    try {
      token = json.nextToken();
      json.finishToken();
    } catch (JsonProcessingException wrong) {
      throw error(explain(wrong));
    }
    if (token == JsonToken.FIELD_NAME && json.getParsingContext().getEntryCount() > MOST_KEYS) {
      throw error(
          "an object has more than " + MOST_KEYS + " keys. Check that it is the right file.");
    }
    return token;
  }

  /** Moves to the value of this object's next member, and tells whether it has one. */
  public boolean member() throws IOException {
    return next() == JsonToken.FIELD_NAME && next() != null;
  }

  /** Moves to this array's next item, and tells whether it has one. */
  public boolean item() throws IOException {
    return next() != JsonToken.END_ARRAY;
  }

  public JsonToken token() {
    return json.currentToken();
  }

  public boolean atObject() {
    return token() == JsonToken.START_OBJECT;
  }

  public boolean atArray() {
    return token() == JsonToken.START_ARRAY;
  }

  /** Whether this is text, a number, true or false. */
  public boolean atScalar() {
    return token().isScalarValue() && token() != JsonToken.VALUE_NULL;
  }

  /** The key of the member whose value this is. */
  public String key() throws IOException {
    return json.currentName();
  }

  /** This token as text. */
  public String text() throws IOException {
    return json.getText();
  }

  /** This token as a number, even if it is quoted; NaN if it is none. */
  public double number() throws IOException {
    if (token().isNumeric()) {
      return json.getDoubleValue();
    }
    boolean quoted =
        token() == JsonToken.VALUE_STRING && text().matches("-?\\d{1,20}(\\.\\d{1,30})?");
    return quoted ? Double.parseDouble(text()) : Double.NaN;
  }

  /** Moves to the end of this value, and gives its text, or the empty text if it is no scalar. */
  public String scalar() throws IOException {
    String text = atScalar() ? text() : "";
    skip();
    return text;
  }

  /** Moves to the end of this value. */
  public void skip() throws IOException {
    for (int open = token().isStructStart() ? 1 : 0; open > 0; ) {
      JsonToken token = next();
      open += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
    }
  }

  public int line() {
    return json.currentLocation().getLineNr();
  }

  /** An error that names the file and the line, and goes on with {@code problem}. */
  public InputException error(String problem) {
    return new InputException(in.name() + ", line " + line() + ": " + problem);
  }

  private static String explain(JsonProcessingException wrong) {
    String internals = "(?s),? ?(\\(start marker|\\(for |from `|: enable `).*";
    String reason = Words.reason(wrong.getOriginalMessage().replaceFirst(internals, ""));
    if (reason.startsWith("Duplicate field")) {
      return reason.replace("Duplicate field", "duplicate key") + ". Keep one of them.";
    }
    return wrong instanceof StreamConstraintsException
        ? "past a limit: " + reason + "). Check that it is the right file."
        : "not valid JSON (%s). If the file was cut short, or is in an encoding such as Shift-JIS, export it again as UTF-8."
            .formatted(reason);
  }
}
