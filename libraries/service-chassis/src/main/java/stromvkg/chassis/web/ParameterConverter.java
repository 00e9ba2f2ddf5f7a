package stromvkg.chassis.web;

import java.math.BigDecimal;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.converter.GenericConverter;
import stromvkg.formats.json.Json;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Id;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.common.Refusal;

/** Reads a path or query parameter of one of the rules' types just as a field of a body is read. */
final class ParameterConverter implements GenericConverter {
    @Override
    public Set<ConvertiblePair> getConvertibleTypes() {
        return Stream.of(
                        Id.class,
                        Coded.class,
                        QuarterHour.class,
                        DeliveryYear.class,
                        Money.class,
                        ReducedMw.class,
                        BigDecimal.class)
                .map(type -> new ConvertiblePair(String.class, type))
                .collect(Collectors.toSet());
    }

    @Override
    public @Nullable Object convert(@Nullable Object text, TypeDescriptor sourceType, TypeDescriptor targetType) {
        if (text == null || text.toString().isEmpty()) {
            return null;
        }
        try {
            return RequestBinder.bind(
                    Json.MAPPER.getNodeFactory().stringNode(text.toString()),
                    Json.MAPPER.constructType(targetType.getType()));
        } catch (Refusal refusal) {
            throw new IllegalArgumentException(refusal.findings().get(0).message());
        }
    }
}
