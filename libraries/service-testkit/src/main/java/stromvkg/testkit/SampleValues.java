package stromvkg.testkit;

import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ClassUtils;
import stromvkg.formats.json.Json;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import tools.jackson.databind.JavaType;

/** Generates a record with a value in every component. */
final class SampleValues {
    private static final QuarterHour QUARTER_HOUR = QuarterHour.of("2031-12-12T16:00Z");
    private static final Map<Class<?>, Object> LEAVES = Map.ofEntries(
            Map.entry(String.class, "sample"),
            Map.entry(Boolean.class, true),
            Map.entry(Integer.class, 2031),
            Map.entry(Long.class, 1L),
            Map.entry(BigDecimal.class, new BigDecimal("1.25")),
            Map.entry(Instant.class, QUARTER_HOUR.start()),
            Map.entry(LocalDate.class, QUARTER_HOUR.day()),
            Map.entry(LocalTime.class, LocalTime.NOON),
            Map.entry(YearMonth.class, QUARTER_HOUR.month()),
            Map.entry(QuarterHour.class, QUARTER_HOUR),
            Map.entry(byte[].class, new byte[] {1}),
            Map.entry(Series.class, Series.constant(Span.of(QUARTER_HOUR, 1), BigDecimal.ONE)));

    private SampleValues() {}

    static Object of(Class<?> type) {
        return Objects.requireNonNull(value(Json.MAPPER.constructType(type), Set.of()));
    }

    /** Null where a record holds its own kind, which ends the recursion. */
    private static @Nullable Object value(JavaType type, Set<Class<?>> enclosing) {
        Class<?> raw = ClassUtils.resolvePrimitiveIfNecessary(type.getRawClass());
        if (LEAVES.containsKey(raw)) {
            return LEAVES.get(raw);
        } else if (raw.isEnum()) {
            return raw.getEnumConstants()[0];
        } else if (type.isCollectionLikeType()) {
            List<Object> items =
                    Stream.ofNullable(value(type.getContentType(), enclosing)).toList();
            return type.isTypeOrSubTypeOf(SortedSet.class)
                    ? new TreeSet<>(items)
                    : type.isTypeOrSubTypeOf(Set.class) ? Set.copyOf(items) : items;
        } else if (type.isMapLikeType()) {
            Map<@Nullable Object, @Nullable Object> map =
                    type.isTypeOrSubTypeOf(SortedMap.class) ? new TreeMap<>() : new HashMap<>();
            map.put(value(type.getKeyType(), enclosing), value(type.getContentType(), enclosing));
            return map;
        } else if (raw.isRecord()) {
            return enclosing.contains(raw) ? null : record(raw, enclosing);
        }
        throw new IllegalArgumentException(
                "No sample can be generated for " + type + "; write the event's line by hand");
    }

    private static Object record(Class<?> type, Set<Class<?>> enclosing) {
        Set<Class<?>> inner = new HashSet<>(enclosing);
        inner.add(type);
        RecordComponent[] components = type.getRecordComponents();
        Object[] values = Arrays.stream(components)
                .map(part -> value(Json.MAPPER.constructType(part.getGenericType()), inner))
                .toArray();
        try {
            return BeanUtils.instantiateClass(
                    type.getDeclaredConstructor(Arrays.stream(components)
                            .map(RecordComponent::getType)
                            .toArray(Class<?>[]::new)),
                    values);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }
}
