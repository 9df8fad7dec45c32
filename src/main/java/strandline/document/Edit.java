package strandline.document;

import strandline.common.JsonName;

/**
 * One thing that a tool or an edit script asks for, as data in sheet millimetres. Each record's {@link JsonName} is its
 * {@code op} in scripts and project files, and its components are the keys: never rename those.
 */
public interface Edit {
    default String op() {
        return Keyword.of(getClass());
    }

    default String title() {
        return Keyword.title(op());
    }
}
