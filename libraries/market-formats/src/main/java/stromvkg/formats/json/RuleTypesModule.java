package stromvkg.formats.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Id;
import stromvkg.rules.common.Message;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.common.Series;
import stromvkg.rules.market.Market;
import stromvkg.rules.rulebook.Rulebook;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.ValueSerializerModifier;

/** Amounts and years are numbers; ids, codes and quarter-hours are texts, also as keys; a series is Base64. */
final class RuleTypesModule extends SimpleModule {
    private static final long serialVersionUID = 1;

    /** What a market keeps for life. Its readings change, and are recorded as a history of their own. */
    record MarketForm(Rulebook rulebook, DeliveryYear firstDeliveryYear) {}

    /** A finding without a message has no such field, so that what was hashed with one keeps its hash. */
    interface FindingForm {
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        Message wording();
    }

    RuleTypesModule() {
        setMixInAnnotation(Finding.class, FindingForm.class);
        both(
                Market.class,
                market -> new MarketForm(market.rulebook(), market.firstDeliveryYear()),
                MarketForm.class,
                form -> new Market(form.rulebook(), form.firstDeliveryYear()));
        both(Money.class, Money::euros, BigDecimal.class, Money::new);
        both(ReducedMw.class, ReducedMw::mw, BigDecimal.class, ReducedMw::new);
        both(DeliveryYear.class, DeliveryYear::startYear, Integer.class, DeliveryYear::new);
        both(Series.class, Series::toBytes, byte[].class, Series::fromBytes);
        text(Id.class, Id::value);
        text(Coded.class, Coded::code);
        text(QuarterHour.class, QuarterHour::toString);
        setDeserializerModifier(new TextFormReaders());
        setSerializerModifier(new ComponentsOnly());
    }

    private <T, W> void both(Class<T> type, Function<T, W> write, Class<W> written, Function<W, T> read) {
        addSerializer(type, writer((value, out) -> out.writePOJO(write.apply(value))));
        addDeserializer(type, reader(written, read));
    }

    private <T> void text(Class<T> type, Function<T, String> write) {
        addSerializer(type, writer((value, out) -> out.writeString(write.apply(value))));
        addKeySerializer(type, writer((value, out) -> out.writeName(write.apply(value))));
    }

    private static <T> ValueSerializer<T> writer(BiConsumer<T, JsonGenerator> write) {
        return new ValueSerializer<>() {
            @Override
            public void serialize(T value, JsonGenerator out, SerializationContext context) {
                write.accept(value, out);
            }
        };
    }

    private static <T, W> ValueDeserializer<T> reader(Class<W> written, Function<W, T> read) {
        return new ValueDeserializer<>() {
            @Override
            public T deserialize(JsonParser in, DeserializationContext context) {
                boolean text = written == String.class && in.hasToken(JsonToken.VALUE_STRING);
                return read.apply(text ? written.cast(in.getString()) : context.readValue(in, written));
            }
        };
    }

    /** Keeps a record's helper methods, such as {@code isPool()}, out of its JSON. */
    private static final class ComponentsOnly extends ValueSerializerModifier {
        private static final long serialVersionUID = 1;

        @Override
        public List<BeanPropertyWriter> changeProperties(
                SerializationConfig config, BeanDescription.Supplier bean, List<BeanPropertyWriter> properties) {
            if (bean.getBeanClass().isRecord()) {
                List<String> components = Arrays.stream(bean.getBeanClass().getRecordComponents())
                        .map(RecordComponent::getName)
                        .toList();
                properties.removeIf(
                        property -> !components.contains(property.getMember().getName()));
            }
            return properties;
        }
    }

    private static final class TextFormReaders extends ValueDeserializerModifier {
        private static final long serialVersionUID = 1;

        @Override
        public ValueDeserializer<?> modifyDeserializer(
                DeserializationConfig config, BeanDescription.Supplier bean, ValueDeserializer<?> standard) {
            Class<?> type = bean.getBeanClass();
            return TextForms.covers(type) ? reader(String.class, text -> TextForms.parse(type, text)) : standard;
        }

        @Override
        public ValueDeserializer<?> modifyEnumDeserializer(
                DeserializationConfig config,
                JavaType type,
                BeanDescription.Supplier bean,
                ValueDeserializer<?> standard) {
            return modifyDeserializer(config, bean, standard);
        }

        @Override
        public KeyDeserializer modifyKeyDeserializer(
                DeserializationConfig config, JavaType type, KeyDeserializer standard) {
            if (!TextForms.covers(type.getRawClass())) {
                return standard;
            }
            return new KeyDeserializer() {
                @Override
                public Object deserializeKey(String key, DeserializationContext context) {
                    return TextForms.parse(type.getRawClass(), key);
                }
            };
        }
    }
}
