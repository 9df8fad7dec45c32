package strandline.io.project;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.InputCoercionException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.InvalidTypeIdException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import strandline.document.ItemId;
import strandline.document.Keyword;
import strandline.document.Refusal;

/** Turns Jackson's exceptions into one sentence that names the line and the key. */
public final class JsonErrorText {
    private JsonErrorText() {}

    public static Refusal explain(String source, JsonProcessingException fault) {
        JsonLocation location = fault.getLocation();
        List<String> place = new ArrayList<>();
        if (location != null && location.getLineNr() > 0) place.add("line " + location.getLineNr());
        if (fault instanceof JsonMappingException mapping && !mapping.getPath().isEmpty()) {
            place.add("at "
                    + mapping.getPath().stream()
                            .map(step -> step.getFieldName() == null
                                    ? "[" + step.getIndex() + "]"
                                    : "." + step.getFieldName())
                            .collect(Collectors.joining())
                            .replaceFirst("^\\.", ""));
        }
        return new Refusal(
                source + ": " + cause(fault) + (place.isEmpty() ? "" : " (" + String.join(", ", place) + ")") + ".",
                fault);
    }

    private static String cause(JsonProcessingException fault) {
        String message = String.valueOf(fault.getOriginalMessage());
        if (fault.getCause() instanceof JsonProcessingException inner) return cause(inner);
        if (fault.getCause() instanceof IllegalArgumentException || fault.getCause() instanceof Refusal)
            return String.valueOf(fault.getCause().getMessage()).replaceFirst("\\.$", "");
        if (message.startsWith("Unexpected end-of-input")) return "it ends too soon, as if cut short";
        if (message.startsWith("Token count"))
            return "it holds more than " + message.replaceFirst("(?s).*allowed \\((\\d+).*", "$1")
                    + " values and brackets";
        if (fault instanceof StreamConstraintsException)
            return "it is nested more than " + Json.MAX_DEPTH + " deep, or holds an absurdly long value";
        if (message.startsWith("Duplicate field")) return "the key " + quoted(message) + " appears twice";
        if (fault instanceof UnrecognizedPropertyException unknown) {
            return "'" + unknown.getPropertyName() + "' is not a known key; the keys here are "
                    + unknown.getKnownPropertyIds().stream()
                            .map(String::valueOf)
                            .sorted()
                            .collect(Collectors.joining(", "));
        }
        if (fault instanceof InvalidTypeIdException unknown)
            return unknown.getTypeId() == null
                    ? "an edit must be an object with an 'op'"
                    : "'" + unknown.getTypeId() + "' is not a known op or kind of item";
        if (message.startsWith("Missing required creator property"))
            return "the key " + quoted(message) + " is missing";
        if (fault instanceof InvalidNullException) return "a value is missing or null";
        if (message.startsWith("Trailing token")) return "there is more text after the end of the JSON";
        if (fault instanceof InputCoercionException) return "a number is too large";
        if (fault instanceof MismatchedInputException mismatch && mismatch.getTargetType() != null)
            return "expected " + expected(mismatch.getTargetType());
        return fault instanceof JsonMappingException ? "a value is not of the expected form" : "it is not valid JSON";
    }

    private static String quoted(String message) {
        return message.replaceFirst("(?s)[^']*('[^']*').*", "$1");
    }

    private static String expected(Class<?> type) {
        if (type.isEnum())
            return "one of "
                    + Arrays.stream(type.getEnumConstants())
                            .map(constant -> Keyword.of((Enum<?>) constant))
                            .collect(Collectors.joining(", "));
        if (type == boolean.class || type == Boolean.class) return "true or false";
        if (type == int.class || type == Integer.class) return "a whole number";
        if (type.isPrimitive() || Number.class.isAssignableFrom(type)) return "a number";
        if (type == String.class || type == ItemId.class) return "text in quotes";
        return type.isArray() || Collection.class.isAssignableFrom(type) ? "a list in [ ]" : "an object in { }";
    }
}
