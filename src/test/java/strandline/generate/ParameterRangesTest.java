package strandline.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import strandline.Effort;
import strandline.Maps;
import strandline.common.Scalars;
import strandline.document.LayerId;
import strandline.document.edits.MapEdit;

/** Every generator, at both ends of every parameter and with every option, gives a sound map. */
class ParameterRangesTest {

    static Stream<Arguments> extremes() {
        List<Arguments> cases = new ArrayList<>();
        for (LayerId layer : LayerId.values()) {
            for (Generator<?> generator : Maps.MAP_EDITOR.catalogue().generators(layer)) {
                Map<String, String> least = new TreeMap<>(Map.of("generator", generator.name()));
                Map<String, String> most = new TreeMap<>(least);
                for (Parameter parameter : generator.parameters()) {
                    if (parameter instanceof Parameter.Amount amount) {
                        least.put(amount.name(), Scalars.plain(amount.min()));
                        most.put(amount.name(), Scalars.plain(amount.max()));
                    }

                    List<String> values = parameter instanceof Parameter.Choice choice
                            ? choice.options()
                            : Stream.of(least, most)
                                    .map(end -> end.getOrDefault(parameter.name(), ""))
                                    .toList();
                    values.forEach(value -> cases.add(
                            Arguments.of(layer, Map.of("generator", generator.name(), parameter.name(), value))));
                }
                cases.add(Arguments.of(layer, least));
                cases.add(Arguments.of(layer, most));
            }
        }
        return cases.stream();
    }

    @ParameterizedTest
    @MethodSource("extremes")
    @Effort.Thorough
    void theMapIsSound(LayerId layer, Map<String, String> settings) {

        Maps.assertSound(Maps.apply(
                Maps.small(),
                new MapEdit.ChangeRecipes(
                        layer,
                        null,
                        settings.entrySet().stream()
                                .collect(Collectors.toMap(
                                        entry -> layer.keyword() + "." + entry.getKey(), Map.Entry::getValue)))));
    }
}
