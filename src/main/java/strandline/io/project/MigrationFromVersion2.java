package strandline.io.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;

/**
 * Version 2 kept remembered layouts among the dormant items, with the cause "paper". Its details had other hashes, which
 * {@link Version2Hashes} replaces once the file has been read.
 */
final class MigrationFromVersion2 implements Migration {
    @Override
    public void apply(ObjectNode file) {
        for (JsonNode sheet : file.path("sheets")) {
            migrateMap(sheet.path("map"));
            if (sheet.path("parent").get("taken") instanceof ObjectNode taken) {
                taken.put("source", 0).putObject("recipes");
                taken.putObject("settings");
            }
        }
    }

    private static void migrateMap(JsonNode map) {
        if (map.get("memory") instanceof ObjectNode memory && memory.get("asleep") instanceof ArrayNode asleep) {
            ArrayNode layouts = memory.putArray("layouts");
            ArrayNode dormant = memory.putArray("asleep");
            for (JsonNode entry : asleep) {
                if (entry instanceof ObjectNode layout
                        && entry.path("cause").asText().equals("paper"))
                    layouts.add(layout.<ObjectNode>without("cause"));
                else dormant.add(entry);
            }
        }
        // An inset holds a whole map, also when it is deleted, dormant or in the record of an edit.
        for (JsonNode inset : map.findValues("inset")) migrateMap(inset.path("map"));
    }
}
