package strandline.io.project;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.deser.std.NumberDeserializers;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;

/** Takes 4.0 for 4, as many programs write it. Jackson can only refuse both that and 4.5, or take both. */
final class WholeNumberJson extends DelegatingDeserializer {
    private WholeNumberJson(JsonDeserializer<?> usual) {
        super(usual);
    }

    @SuppressWarnings("unchecked") // A delegating deserializer is declared for Object.
    static SimpleModule module() {
        SimpleModule module = new SimpleModule("whole numbers");
        for (Class<?> type : new Class<?>[] {int.class, Integer.class})
            module.addDeserializer(
                    (Class<Object>) type, new WholeNumberJson(NumberDeserializers.find(type, type.getName())));
        return module;
    }

    @Override
    protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> usual) {
        return new WholeNumberJson(usual);
    }

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
        if (parser.hasToken(JsonToken.VALUE_NUMBER_FLOAT) && parser.getDoubleValue() == (int) parser.getDoubleValue())
            return (int) parser.getDoubleValue();
        return super.deserialize(parser, context);
    }
}
