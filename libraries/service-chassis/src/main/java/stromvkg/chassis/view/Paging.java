package stromvkg.chassis.view;

import java.util.List;

/**
 * The query parameters {@code page} (from 0), {@code size} and {@code q} of a list. A route takes it as a parameter.
 *
 * @param search empty for no search
 */
public record Paging(int page, int size, String search) {
    public static final int DEFAULT_SIZE = 100;
    public static final int MAX_SIZE = 1000;

    public long offset() {
        return (long) page * size;
    }

    /** The page of a list that is already in memory. */
    public <T> Page<T> of(List<T> all) {
        return new Page<>(all.stream().skip(offset()).limit(size).toList(), page, size, all.size());
    }
}
