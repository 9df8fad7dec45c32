package strandline.io.project;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.OptBoolean;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import strandline.common.JsonName;
import strandline.document.Edit;
import strandline.document.Item;
import strandline.document.Keyword;
import strandline.document.Refusal;
import strandline.document.TaggedRecords;
import strandline.io.files.TextFile;

/** How records map to JSON in projects, styles and scripts, and how a broken file is explained. */
public final class Json {
    public static final int MAX_DEPTH = 64;

    /** About two and a half million points; checked while parsing, so memory is bounded whatever the file holds. */
    public static final long MAX_TOKENS = 10_000_000;

    /** Several times what the largest import leaves in a project. */
    static final long MAX_PROJECT_TOKENS = 50_000_000;

    private final ObjectMapper mapper;

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "op")
    private interface Tagged {}

    // A label in an edit script needs no tag, since it can be nothing else.
    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "is", requireTypeIdForSubtypes = OptBoolean.FALSE)
    private interface Sorted {}

    public Json() {
        this(MAX_TOKENS);
    }

    Json(long maxTokens) {
        JsonFactory factory = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(MAX_DEPTH)
                        .maxTokenCount(maxTokens)
                        .maxStringLength((int) TextFile.MAX_BYTES)
                        .build())
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                // The JDK's own shortest form of a double changed in version 19; this one is the same everywhere.
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
                .build();
        mapper = JsonMapper.builder(factory)
                .annotationIntrospector(new RecordRules())
                .addModule(GeometryJson.module())
                .addModule(WholeNumberJson.module())
                .addModule(HeightsJson.module())
                .addModule(DocumentJson.module())
                .addModule(OldStyleKeys.module())
                .addMixIn(Edit.class, Tagged.class)
                .addMixIn(Item.class, Sorted.class)
                .enumNamingStrategy(EnumNamingStrategies.KEBAB_CASE)
                .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
                .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
                .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
                .defaultPropertyInclusion(
                        JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
                .build();
        Stream.concat(TaggedRecords.edits().stream(), TaggedRecords.items().stream())
                .forEach(type -> mapper.registerSubtypes(new NamedType(type, Keyword.of(type))));
    }

    ObjectMapper mapper() {
        return mapper;
    }

    public JsonFactory factory() {
        return mapper.getFactory();
    }

    /** {@code source} names the text in an error, as in "Cannot open isle.json". */
    public <T> T read(String text, Class<T> type, String source) {
        if (text.isBlank()) throw new Refusal(source + ": it is empty.");
        try {
            return read(new StringReader(text), type, source);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    <T> T read(Reader text, Class<T> type, String source) throws IOException {
        try {
            T value = mapper.readerFor(type)
                    .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readValue(text);
            if (value == null) throw new Refusal(source + ": it holds nothing but null.");
            return value;
        } catch (JsonProcessingException e) {
            throw JsonErrorText.explain(source, e);
        }
    }

    public <T> T convert(JsonNode tree, Class<T> type, String source) {
        try {
            return mapper.treeToValue(tree, type);
        } catch (JsonProcessingException e) {
            throw JsonErrorText.explain(source, e);
        }
    }

    public JsonNode tree(Object value) {
        return mapper.valueToTree(value);
    }

    public void write(Object value, OutputStream out) throws IOException {
        mapper.writer(new JsonLayout()).writeValue(out, value);
        out.write('\n');
    }

    public String text(Object value) {
        try (ByteArrayOutputStream out = new ByteArrayOutputStream()) {
            write(value, out);
            return out.toString(StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A record's nullness is its schema: a component may be left out only if it is nullable or a boolean. */
    private static final class RecordRules extends JacksonAnnotationIntrospector {
        @Override
        public @Nullable Boolean hasRequiredMarker(AnnotatedMember member) {
            return member instanceof AnnotatedParameter parameter
                    ? !isOptional(parameter)
                    : super.hasRequiredMarker(member);
        }

        @Override
        public JsonSetter.Value findSetterInfo(Annotated member) {
            return member instanceof AnnotatedParameter parameter
                    ? JsonSetter.Value.construct(isOptional(parameter) ? Nulls.SET : Nulls.FAIL, Nulls.FAIL)
                    : super.findSetterInfo(member);
        }

        @Override
        public @Nullable PropertyName findNameForSerialization(Annotated member) {
            return renamed(member).orElseGet(() -> super.findNameForSerialization(member));
        }

        @Override
        public @Nullable PropertyName findNameForDeserialization(Annotated member) {
            return renamed(member).orElseGet(() -> super.findNameForDeserialization(member));
        }

        private static Optional<PropertyName> renamed(Annotated member) {
            return componentOf(member)
                    .map(component -> component.getAnnotation(JsonName.class))
                    .map(name -> PropertyName.construct(name.value()));
        }

        /** The record component that an accessor, or a parameter of the canonical constructor, stands for. */
        private static Optional<RecordComponent> componentOf(Annotated member) {
            if (!(member instanceof AnnotatedMember part)
                    || !part.getDeclaringClass().isRecord()) return Optional.empty();
            RecordComponent[] components = part.getDeclaringClass().getRecordComponents();
            if (part instanceof AnnotatedParameter parameter)
                return parameter.getOwner().getAnnotated() instanceof Constructor<?> constructor
                                && constructor.getParameterCount() == components.length
                        ? Optional.of(components[parameter.getIndex()])
                        : Optional.empty();
            return Arrays.stream(components)
                    .filter(component -> component.getAccessor().equals(part.getMember()))
                    .findFirst();
        }

        private static boolean isOptional(AnnotatedParameter parameter) {
            RecordComponent[] components = parameter.getDeclaringClass().getRecordComponents();
            if (components == null || parameter.getIndex() >= components.length) return true;
            RecordComponent component = components[parameter.getIndex()];
            return component.getType() == boolean.class
                    || component.getAnnotatedType().isAnnotationPresent(Nullable.class);
        }
    }
}
