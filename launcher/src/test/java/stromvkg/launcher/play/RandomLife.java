package stromvkg.launcher.play;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Money;

/**
 * What was done with one made-up award of the statutory market, and what the Act makes of that. It knows nothing of the
 * product's rules: it follows each slice of 10 rMW through the obligations that hold it.
 */
final class RandomLife {
    static final int SLICES = 8;
    static final int SLICE_RMW = 10;
    static final Money BID_VALUE = Money.of("100000");
    static final Money SLICE_A_YEAR = BID_VALUE.times(BigDecimal.valueOf(SLICE_RMW));
    static final LocalDate TERM_START = LocalDate.of(2031, 11, 1);

    private static final LocalDate FIRST_DEADLINE = LocalDate.of(2031, 10, 31);
    private static final LocalDate SECOND_DEADLINE = LocalDate.of(2032, 1, 31);
    private static final LocalDate MONDAY_AFTER_SECOND_DEADLINE = LocalDate.of(2032, 2, 2);

    /** § 64(3): up to so many months, so many twenty-fourths. */
    private static final int[][] STEPS = {{2, 2}, {4, 3}, {6, 4}, {8, 6}, {10, 12}, {14, 18}};

    /** Where a slice stands from a day on. */
    record Place(String obligation, String holder, String plant, int year) {}

    /** 10 rMW of the award. */
    final class Slice {
        final NavigableMap<LocalDate, Place> places = new TreeMap<>();

        @Nullable
        LocalDate securedOn;

        @Nullable
        LocalDate replacedOn;

        boolean refused;
        boolean annulled;

        Place on(LocalDate day) {
            return places.floorEntry(day).getValue();
        }

        Place latest() {
            return places.lastEntry().getValue();
        }

        /** § 63(2): accepted papers or a replacing plant, and the security. */
        Optional<LocalDate> metOn() {
            return Stream.of(accepted ? papersOn : null, replacedOn)
                    .filter(day -> day != null && securedOn != null && !refused)
                    .min(Comparator.naturalOrder())
                    .map(day -> day.isAfter(securedOn) ? day : securedOn)
                    .filter(day -> !day.isAfter(finalDeadline()));
        }

        /** § 52(2). */
        Optional<LocalDate> rightsFrom() {
            return metOn().map(day -> isInTime(day) ? TERM_START : day);
        }

        /** § 64. */
        BigDecimal penalty() {
            LocalDate deadline = isDeferred() ? SECOND_DEADLINE : FIRST_DEADLINE;
            int share = metOn().map(day -> isInTime(day)
                            ? 0
                            : Stream.of(STEPS)
                                    .filter(step -> !day.isAfter(deadline.plusMonths(step[0])))
                                    .mapToInt(step -> step[1])
                                    .findFirst()
                                    .orElse(24))
                    .orElse(24);
            return wholePenalty()
                    .euros()
                    .multiply(BigDecimal.valueOf(share))
                    .divide(BigDecimal.valueOf(24L * SLICES), 6, RoundingMode.HALF_UP);
        }

        private boolean isInTime(LocalDate metOn) {
            return !metOn.isAfter(isDeferred() ? MONDAY_AFTER_SECOND_DEADLINE : FIRST_DEADLINE);
        }

        private boolean isDeferred() {
            return operatingEvidenceCured && securedOn != null && !securedOn.isAfter(FIRST_DEADLINE);
        }
    }

    final String award;
    final String bidder;
    final int termYears;
    final Random random;
    final List<Slice> slices = new ArrayList<>();
    final List<String> story = new ArrayList<>();
    int parts;
    boolean missedSecurity;
    boolean accepted;

    @Nullable
    LocalDate lastTransferOn;

    @Nullable
    LocalDate cureUntil;

    private @Nullable LocalDate papersOn;
    private boolean operatingEvidenceCured;

    RandomLife(String award, String bidder, Random random) {
        this.award = award;
        this.bidder = bidder;
        this.random = random;
        termYears = List.of(1, 7, 7, 7, 15, 15).get(random.nextInt(6));
        for (int i = 0; i < SLICES; i++) {
            Slice slice = new Slice();
            slice.places.put(LocalDate.EPOCH, new Place(award, bidder, plant(), TERM_START.getYear()));
            slices.add(slice);
        }
    }

    String plant() {
        return "plant-" + award;
    }

    /** § 63(3) Nr. 3: 1 November is a holiday at two of the TSOs' seats. */
    LocalDate finalDeadline() {
        return termYears == 1 ? LocalDate.of(2032, 10, 31) : LocalDate.of(termYears == 7 ? 2033 : 2034, 11, 2);
    }

    /** § 64(2). */
    Money wholePenalty() {
        String multiple = termYears == 1 ? "0" : termYears == 7 ? "1" : "1.5";
        return SLICE_A_YEAR.times(new BigDecimal(multiple).multiply(BigDecimal.valueOf(SLICES)));
    }

    List<Slice> in(String obligation, LocalDate day) {
        return slices.stream()
                .filter(slice -> slice.on(day).obligation().equals(obligation))
                .toList();
    }

    boolean owns(String obligation) {
        return obligation.equals(award) || obligation.startsWith(award + "~");
    }

    void submitted(LocalDate day, boolean curesOperatingEvidence) {
        if (day.isAfter(FIRST_DEADLINE) && papersOn != null) {
            operatingEvidenceCured =
                    curesOperatingEvidence && (operatingEvidenceCured || !papersOn.isAfter(FIRST_DEADLINE));
        }
        papersOn = day;
        cureUntil = null;
    }

    /** A refusal does not reach what has left the awarded plant. */
    void refused(LocalDate day) {
        slices.stream()
                .filter(slice -> slice.replacedOn == null || slice.replacedOn.isAfter(day))
                .forEach(slice -> slice.refused = true);
    }

    void moved(List<Slice> moving, LocalDate since, Place to) {
        for (Slice slice : moving) {
            slice.places.put(since, to);
            if (!to.plant().equals(plant())) {
                slice.replacedOn = Objects.requireNonNullElse(slice.replacedOn, since);
            }
        }
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }

    @Override
    public String toString() {
        return award + " for " + termYears + " years:\n  " + String.join("\n  ", story) + "\n";
    }
}
