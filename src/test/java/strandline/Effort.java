package strandline;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** How much the tests try. A plain {@code mvn verify} must stay under five minutes; CI is thorough. */
public final class Effort {
    private static final String PROPERTY = "strandline.thorough";

    /** A test that only a thorough run makes. */
    @Target({ElementType.TYPE, ElementType.METHOD})
    @Retention(RetentionPolicy.RUNTIME)
    @EnabledIfSystemProperty(named = PROPERTY, matches = "true")
    public @interface Thorough {}

    private Effort() {}

    public static <T> T of(T quick, T thorough) {
        return Boolean.getBoolean(PROPERTY) ? thorough : quick;
    }
}
