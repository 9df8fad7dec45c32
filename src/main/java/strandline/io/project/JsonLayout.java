package strandline.io.project;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;

/** Indents objects, but gives each element of a list just one line, which keeps a project small and easy to diff. */
final class JsonLayout extends MinimalPrettyPrinter {
    /** The one list at a file's top level holds whole sheets, which are indented like any object. */
    private static final int SHEETS_DEPTH = 1;

    private int depth;
    private int lists;

    private void newLine(JsonGenerator json) throws IOException {
        json.writeRaw("\n" + " ".repeat(depth));
    }

    @Override
    public void writeStartObject(JsonGenerator json) throws IOException {
        json.writeRaw('{');
        depth++;
    }

    @Override
    public void beforeObjectEntries(JsonGenerator json) throws IOException {
        if (lists == 0) newLine(json);
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
        json.writeRaw(lists == 0 ? ": " : ":");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
        json.writeRaw(',');
        beforeObjectEntries(json);
    }

    @Override
    public void writeEndObject(JsonGenerator json, int entries) throws IOException {
        depth--;
        if (entries > 0) beforeObjectEntries(json);
        json.writeRaw('}');
    }

    @Override
    public void writeStartArray(JsonGenerator json) throws IOException {
        json.writeRaw('[');
        if (depth != SHEETS_DEPTH) lists++;
        depth++;
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
        if (lists <= 1) newLine(json);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
        json.writeRaw(',');
        beforeArrayValues(json);
    }

    @Override
    public void writeEndArray(JsonGenerator json, int values) throws IOException {
        depth--;
        if (values > 0) beforeArrayValues(json);
        if (depth != SHEETS_DEPTH) lists--;
        json.writeRaw(']');
    }
}
