package strandline.editor.inspector;

import java.util.ArrayList;
import java.util.List;
import strandline.editor.session.MapSession;

/** The sections that the inspector shows under the selection's name, in order. */
public final class InspectorSections {
    private InspectorSections() {}

    public static List<InspectorSection> all(MapSession session) {
        List<InspectorSection> sections = new ArrayList<>();
        sections.add(new BarrierChainSection(session));
        sections.add(new RoadSection(session));
        sections.add(new SymbolLookSection(session));
        sections.add(new DrawingSection(session));
        return sections;
    }
}
