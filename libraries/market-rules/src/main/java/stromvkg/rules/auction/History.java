package stromvkg.rules.auction;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.RoundKind;

/**
 * What a round needs to know of those before it.
 *
 * @param rounds in the order of their clearing
 * @param awardedPlants the round in which each plant won an award that still stands
 */
public record History(List<PastRound> rounds, Map<PlantId, RoundId> awardedPlants) {
    public static final History NONE = new History(List.of(), Map.of());

    /**
     * A cleared round.
     *
     * @param baseVolume before any carry-over; absent for a third long-duration round
     * @param northern the part of the awards that went to northern bids; likewise {@code southern}
     */
    public record PastRound(
            RoundId id,
            RoundKind kind,
            LocalDate bidDate,
            @Nullable ReducedMw baseVolume,
            ReducedMw awarded,
            ReducedMw northern,
            ReducedMw southern) {}

    History with(PastRound round, List<Obligation> awards) {
        Map<PlantId, RoundId> plants = new HashMap<>(awardedPlants);
        for (Obligation obligation : awards) {
            obligation.members().forEach(member -> plants.put(member.plant().id(), obligation.round()));
        }
        return new History(Stream.concat(rounds.stream(), Stream.of(round)).toList(), plants);
    }

    List<PastRound> ofKind(RoundKind kind) {
        return rounds.stream().filter(round -> round.kind() == kind).toList();
    }

    /** A sum over the long-duration rounds. */
    ReducedMw longDuration(Function<PastRound, ReducedMw> part) {
        return ReducedMw.sum(ofKind(RoundKind.LONG_DURATION).stream().map(part));
    }

    ReducedMw longDurationBaseVolume() {
        return longDuration(round -> Objects.requireNonNullElse(round.baseVolume(), ReducedMw.ZERO));
    }
}
