package strandline.io.project;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/**
 * Rewrites the JSON tree of one format version as the next. A migration spells out every key that it uses and touches
 * no record, so that it stays right however the records change. It passes over what it does not understand, and leaves
 * the complaint to the reader.
 */
interface Migration {
    /** In order: the first reads version 1, and the last writes the current version. */
    List<Migration> CHAIN = List.of(new MigrationFromVersion1(), new MigrationFromVersion2());

    void apply(ObjectNode file);
}
