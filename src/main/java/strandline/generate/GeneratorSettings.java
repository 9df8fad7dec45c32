package strandline.generate;

import java.util.Map;
import strandline.document.Refusal;

/** A recipe's values, read through their declarations. */
public record GeneratorSettings(Map<String, String> values) {
    public String text(Parameter parameter) {
        try {
            return parameter.checked(
                    values.getOrDefault(parameter.name(), values.isEmpty() ? parameter.usual() : parameter.former()));
        } catch (IllegalArgumentException e) {
            throw new Refusal("The map's settings cannot be used: " + e.getMessage() + ".", e);
        }
    }

    public double number(Parameter.Amount parameter) {
        return Double.parseDouble(text(parameter));
    }

    public int count(Parameter.Amount parameter) {
        return (int) number(parameter);
    }

    public boolean is(Parameter.Choice parameter, String option) {
        return text(parameter).equals(option);
    }
}
