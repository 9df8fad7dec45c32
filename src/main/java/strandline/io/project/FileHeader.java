package strandline.io.project;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.Reader;
import java.util.Optional;
import strandline.document.Refusal;
import strandline.io.files.TextFile;

/** What a project says of itself. It is read first, so that a foreign or newer file is named as such and not as broken. */
record FileHeader(int version) {
    static final String FORMAT = "strandline-map";

    /** Empty if the text is not a project's. */
    static Optional<FileHeader> of(TextFile.Source text, Json json, String source) throws IOException {
        boolean object = false;
        boolean ours = false;
        int version = 0;
        try (Reader reader = text.open();
                JsonParser parser = json.factory().createParser(reader)) {
            JsonToken first = parser.nextToken();
            if (first == null) throw new Refusal(source + ": it is empty.");
            object = first == JsonToken.START_OBJECT;
            while (object && !(ours && version > 0) && parser.nextToken() == JsonToken.FIELD_NAME) {
                String key = parser.currentName();
                parser.nextToken();
                ours |= key.equals("format") && FORMAT.equals(parser.getText());
                if (key.equals("version")) version = parser.getValueAsInt();
                parser.skipChildren();
            }
        } catch (JsonProcessingException e) {
            if (object) throw JsonErrorText.explain(source, e);
        }
        return ours ? Optional.of(new FileHeader(version)) : Optional.empty();
    }

    /** The version, if this release can read it. */
    int readable(String source) {
        if (version < 1) throw new Refusal(source + ": its 'version' is missing or is not a format version.");
        if (version > ProjectFiles.VERSION)
            throw new Refusal(source + ": it was saved by a newer Strandline, in format version " + version
                    + ", and this one reads up to version " + ProjectFiles.VERSION + ".");
        return version;
    }
}
