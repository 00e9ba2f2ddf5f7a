package stromvkg.chassis.view;

import java.util.List;
import java.util.function.Function;

/** A part of a list, and the length of the whole. */
public record Page<T>(List<T> items, int page, int size, long total) {
    public <R> Page<R> map(Function<T, R> mapping) {
        return new Page<>(items.stream().map(mapping).toList(), page, size, total);
    }
}
