package strandline.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import strandline.Maps;
import strandline.document.LayerId;

class ParameterCaptionsTest {
    @Test
    void everySettingHasACaptionOfItsOwnATooltipAndAUnit() {
        for (LayerId layer : LayerId.values()) {
            for (Generator<?> generator : Maps.SERVICES.mapEditor().catalogue().generators(layer)) {
                List<Parameter> parameters = generator.parameters();
                assertThat(parameters)
                        .extracting(Parameter::caption)
                        .as(generator.name())
                        .doesNotHaveDuplicates()
                        .doesNotContain("", "Seed", "Generator");
                for (Parameter parameter : parameters) {
                    assertThat(parameter.help())
                            .as(parameter.name())
                            .isNotBlank()
                            .isNotEqualTo(parameter.caption());
                    if (parameter instanceof Parameter.Amount amount)
                        assertThat(amount.measure()).as(amount.name()).isNotEqualTo(Measure.UNSTATED);
                }
            }
        }
    }
}
