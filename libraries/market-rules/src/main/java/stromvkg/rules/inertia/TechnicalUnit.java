package stromvkg.rules.inertia;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Finding;

/**
 * A unit that provides inertia and delivers one file a month.
 *
 * @param maxMw this and the other two powers are a converter's, and absent for a synchronous machine
 * @param minMw negative for storage
 * @param reservedMw what a converter keeps free in order to provide its inertia
 */
public record TechnicalUnit(
        InertiaUnitId id,
        TechnicalUnit.Kind kind,
        BigDecimal inertiaMws,
        @Nullable BigDecimal maxMw,
        @Nullable BigDecimal minMw,
        @Nullable BigDecimal reservedMw) {

    /** How the unit is coupled to the grid. */
    public enum Kind implements Coded {
        SYNCHRONOUS,
        CONVERTER
    }

    /** Why the unit cannot be judged; each finding's place is a component's name. */
    public List<Finding> defects() {
        List<Finding> defects = new ArrayList<>();
        if (inertiaMws.signum() < 0) {
            defects.add(defect("inertiaMws", "The inertia is negative.", "Give it in MWs."));
        }
        if (kind == Kind.SYNCHRONOUS) {
            return defects;
        }
        if (maxMw == null || minMw == null || reservedMw == null) {
            defects.add(defect(
                    maxMw == null ? "maxMw" : minMw == null ? "minMw" : "reservedMw",
                    "A converter needs maxMw, minMw and reservedMw.",
                    "Give all three; minMw is negative for storage, and usually 0 otherwise."));
        } else if (maxMw.compareTo(minMw) < 0) {
            defects.add(defect("maxMw", "The maximum power is below the minimum.", "Swap them."));
        } else if (reservedMw.signum() < 0) {
            defects.add(defect(
                    "reservedMw", "The reserved power is negative.", "Give it without a sign, in either direction."));
        }
        return defects;
    }

    public boolean isStorage() {
        return kind == Kind.CONVERTER && Objects.requireNonNull(minMw).signum() < 0;
    }

    /** Format und Inhalt: the synchronisation status concerns synchronous machines and storage only. */
    public boolean reportsSynchronisation() {
        return kind == Kind.SYNCHRONOUS || isStorage();
    }

    /** See {@link InertiaReading#AVAILABLE_MEANS_READY} and {@link InertiaReading#UNREPORTED_IS_UNAVAILABLE}. */
    public UnitState judge(OperatingPoint point, InertiaDirection direction) {
        if (reportsSynchronisation() && !Boolean.TRUE.equals(point.synchronised())) {
            return point.synchronised() == null ? UnitState.UNREPORTED : UnitState.NOT_SYNCHRONISED;
        }
        if (kind == Kind.SYNCHRONOUS) {
            return UnitState.AVAILABLE;
        }
        BigDecimal actual = point.actualMw();
        BigDecimal unavailable = point.unavailableMw(direction);
        if (actual == null || unavailable == null) {
            return UnitState.UNREPORTED;
        }
        BigDecimal free = distanceToLimit(actual, direction).subtract(unavailable);
        return free.compareTo(Objects.requireNonNull(reservedMw)) >= 0 ? UnitState.AVAILABLE : UnitState.NO_HEADROOM;
    }

    /** A converter's max − P, or P − min. */
    BigDecimal distanceToLimit(BigDecimal actualMw, InertiaDirection direction) {
        return direction == InertiaDirection.POSITIVE
                ? Objects.requireNonNull(maxMw).subtract(actualMw)
                : actualMw.subtract(Objects.requireNonNull(minMw));
    }

    /** A converter's max − min. */
    BigDecimal rangeMw() {
        return Objects.requireNonNull(maxMw).subtract(Objects.requireNonNull(minMw));
    }

    private static Finding defect(String field, String message, String remedy) {
        return Finding.of("invalid-unit", message).at(field).withRemedy(remedy);
    }
}
