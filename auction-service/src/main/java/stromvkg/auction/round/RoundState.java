package stromvkg.auction.round;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.auction.History;
import stromvkg.rules.auction.RoundTerms;
import stromvkg.rules.auction.RoundVolume;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.ClassParameters;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Round;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.Technology;

/**
 * All that is known of a round. The aggregate and the projection both derive it from the round's events.
 *
 * @param factors as published ahead of the notice (§ 23(1))
 */
public record RoundState(
        RoundId id,
        RoundStatus status,
        RoundDraft draft,
        @Nullable PublishedFactors factors,
        @Nullable Announcement announcement,
        Procedure procedure) {

    /** § 23(1). */
    public record PublishedFactors(LocalDate publishedOn, Map<Technology, ClassParameters> classes) {}

    /**
     * § 35: what the announcement fixed.
     *
     * @param receiptKey the public key that checks the round's receipts, as a JWK
     * @param lateReason why the notice came later than the law asks
     */
    public record Announcement(
            LocalDate announcedOn,
            RoundVolume volume,
            Money fee,
            String lotSeedHash,
            String sealedLotSeed,
            String receiptKey,
            String sealedSigningKey,
            @Nullable String lateReason) {}

    /**
     * A trial clearing.
     *
     * @param blob where its result is stored, sealed
     * @param fingerprint of that result, to tell whether a new clearing would still give it
     */
    public record Trial(String blob, String fingerprint, String by, Instant at) {}

    /** § 51(1): the figures of the round as a whole. */
    public record Outcome(
            LocalDate publishedOn,
            LocalDate notifiedOn,
            @Nullable Money lowestPrice,
            @Nullable Money highestPrice,
            String lotSeed,
            History.PastRound asPastRound) {}

    /** § 48: who has done what since the bid date. */
    public record Procedure(
            List<String> openedBy,
            @Nullable Trial trial,
            List<String> approvedBy,
            @Nullable Outcome outcome) {
        static final Procedure NOT_BEGUN = new Procedure(List.of(), null, List.of(), null);
    }

    /** With its base volume, and without what the rulebook fixes. */
    public Round setUp() {
        return draft.round(id);
    }

    public RoundTerms terms(Market market) {
        return RoundTerms.of(market.rulebook(), setUp());
    }

    public LocalDate bidDate() {
        return draft.bidDate();
    }

    public Announcement announced() {
        return Objects.requireNonNull(announcement, "the round is announced");
    }

    public Trial trial() {
        return Objects.requireNonNull(procedure.trial(), "the round is cleared");
    }

    public Outcome outcome() {
        return Objects.requireNonNull(procedure.outcome(), "the round is published");
    }

    /** Refuses the step unless the round is in one of these stages. */
    public RoundState require(String step, RoundStatus... stages) {
        if (!List.of(stages).contains(status)) {
            throw Refusal.conflict(Finding.of(
                    "wrong-stage",
                    "Round " + id + " has the status " + status.code() + ", and " + step + " needs the status "
                            + Stream.of(stages).map(RoundStatus::code).collect(Collectors.joining(" or ")) + "."));
        }
        return this;
    }

    RoundState with(RoundStatus next, Procedure progress) {
        return new RoundState(id, next, draft, factors, announcement, progress);
    }
}
