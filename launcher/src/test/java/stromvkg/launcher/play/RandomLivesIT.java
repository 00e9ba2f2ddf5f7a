package stromvkg.launcher.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import stromvkg.auction.obligation.ObligationView;
import stromvkg.auction.obligation.RegisterEntry;
import stromvkg.formats.json.Json;
import stromvkg.launcher.play.RandomLife.Slice;
import stromvkg.launcher.up.Mode;
import stromvkg.launcher.up.Platform;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Money;
import stromvkg.rules.obligation.EndGround;
import stromvkg.rules.settlement.YearResult;
import stromvkg.securities.ledger.Book;
import stromvkg.securities.ledger.Journal.Balance;
import stromvkg.securities.ledger.Purpose;
import tools.jackson.databind.JsonNode;

/**
 * Throws random lives at the services, and finds the statute's invariants kept. {@code -Dstromvkg.lives-seed=7} and
 * {@code -Dstromvkg.lives=100} choose other lives and more.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RandomLivesIT {
    private static final long SEED = Long.getLong("stromvkg.lives-seed", 1);
    private static final List<DeliveryYear> YEARS =
            IntStream.rangeClosed(2031, 2035).mapToObj(DeliveryYear::new).toList();
    private static final BigDecimal CENTS = new BigDecimal("0.10");

    private final Platform platform;
    private final Stage stage;
    private final RandomLives market;
    private List<ObligationView> register = List.of();

    RandomLivesIT() throws IOException {
        platform = Platform.throwAway(Mode.SIMULATED, AwardStories.MARKET);
        stage = new Stage(platform.address());
        market = new RandomLives(stage, SEED, Integer.getInteger("stromvkg.lives", 20));
    }

    @BeforeAll
    void playThem() {
        market.play();
        register = registerOn(LocalDate.of(2035, 11, 1));
    }

    @AfterAll
    void stop() {
        platform.close();
    }

    @Test
    void theLivesAreOfEveryKind() {
        assertThat(market.acts).containsKeys("accepted", "cured", "split", "replaced", "sold");
        assertThat(register)
                .anyMatch(view -> view.penalty() != null && view.rightsFrom() != null, "late")
                .anyMatch(view -> view.ending() != null, "lapsed");
    }

    @Test
    void rightsStartWithCompletionAndSecurityAndAnAwardWithoutThemLapses() {
        forEachLife((life, softly) -> {
            for (ObligationView view : obligationsOf(life)) {
                List<Slice> slices = life.in(view.id().value(), LocalDate.MAX);
                Optional<LocalDate> due = slices.get(0)
                        .rightsFrom()
                        .map(day -> day.isAfter(view.firstYear().firstDay())
                                ? day
                                : view.firstYear().firstDay());
                EndGround ground = view.ending() == null ? null : view.ending().ground();
                boolean cutShort = life.missedSecurity || slices.get(0).annulled;
                if (!cutShort || view.rightsFrom() != null) {
                    softly.assertThat(view.rightsFrom())
                            .as("rights of %s in %s", view.id(), life)
                            .isEqualTo(due.orElse(null));
                }
                softly.assertThat(ground != null)
                        .as("end of %s in %s", view.id(), life)
                        .isEqualTo(cutShort || due.isEmpty());
            }
        });
    }

    @Test
    void reducedCapacityIsConservedInEveryYear() {
        for (DeliveryYear year : YEARS) {
            List<ObligationView> standing = registerOn(year.firstDay());
            forEachLife((life, softly) -> softly.assertThat(standing.stream()
                            .filter(view -> life.owns(view.id().value())
                                    && view.ending() == null
                                    && view.firstYear().compareTo(year) <= 0)
                            .map(view -> view.id() + " " + view.holder() + " "
                                    + view.reducedMw().mw().intValueExact()))
                    .as("%s in %s", year, life)
                    .containsExactlyInAnyOrderElementsOf(slicesIn(life, year).entrySet().stream()
                            .filter(held -> !hasEndedBy(held.getKey(), year.firstDay()))
                            .map(held -> held.getKey() + " "
                                    + held.getValue().get(0).on(year.firstDay()).holder() + " "
                                    + held.getValue().size() * RandomLife.SLICE_RMW)
                            .toList()));
        }
    }

    /** The remuneration as the settlement service has it for each year. */
    @Test
    void eachDayWithRightsIsPaidOnceAndNoOther() {
        for (DeliveryYear year : YEARS) {
            Map<String, Money> paid = stage
                    .auditor()
                    .getAll("/api/v1/backoffice/settlement/exposure?year=" + year.startYear(), JsonNode.class)
                    .stream()
                    .map(row -> Json.MAPPER.treeToValue(row.get("soFar"), YearResult.BidResult.class))
                    .filter(result -> result.remuneration().signum() != 0)
                    .collect(Collectors.toMap(result -> result.bid().value(), YearResult.BidResult::remuneration));
            forEachLife((life, softly) -> {
                Map<String, Money> due = new TreeMap<>();
                if (year.startYear() < RandomLife.TERM_START.getYear() + life.termYears) {
                    slicesIn(life, year).forEach((id, slices) -> due.put(id, remuneration(id, slices, year)));
                }
                due.values().removeIf(amount -> amount.signum() == 0);
                Map<String, Money> own = new TreeMap<>(paid);
                own.keySet().removeIf(id -> !life.owns(id));
                softly.assertThat(own).as("%s in %s", year, life).isEqualTo(due);
            });
        }
    }

    @Test
    void eachStepOfThePenaltyIsClaimedAndCollectedOnce() {
        forEachLife((life, softly) -> {
            List<RegisterEntry.PenaltyState> claims = obligationsOf(life).stream()
                    .flatMap(view -> Stream.ofNullable(view.penalty()))
                    .toList();
            BigDecimal claimed = Money.sum(claims.stream().map(RegisterEntry.PenaltyState::claimed))
                    .euros();
            BigDecimal due = life.missedSecurity
                    ? BigDecimal.ZERO
                    : life.slices.stream().map(Slice::penalty).reduce(BigDecimal.ZERO, BigDecimal::add);
            if (life.slices.stream().anyMatch(slice -> slice.annulled)) {
                softly.assertThat(claimed).as("%s", life).isLessThanOrEqualTo(due.add(CENTS));
            } else {
                softly.assertThat(claimed).as("%s", life).isCloseTo(due, within(CENTS));
            }
            // A step that becomes certain only after a split can exceed the security that is left.
            boolean secured =
                    life.slices.stream().allMatch(slice -> slice.latest().year() == RandomLife.TERM_START.getYear());
            claims.forEach(
                    claim -> softly.assertThat(claim.paid().plus(claim.taken()).euros())
                            .as("collected in %s", life)
                            .isBetween(
                                    secured ? claim.claimed().euros().subtract(CENTS) : BigDecimal.ZERO,
                                    claim.claimed().euros()));
        });
    }

    @Test
    void theLedgerBalancesAndHoldsWhatIsStillToBeSecured() {
        List<Balance> accounts =
                stage.tso(AwardStories.ZONE, 1).getAll("/api/v1/backoffice/securities/balances", Balance.class);
        assertThat(Money.sum(accounts.stream().map(Balance::balance))).isEqualTo(Money.ZERO);
        assertThat(accounts)
                .filteredOn(row -> List.of(Book.TRANSFERS, Book.SUSPENSE)
                        .contains(row.account().book()))
                .allMatch(row -> row.balance().signum() == 0);
        assertThat(accounts)
                .filteredOn(row -> row.account().party() != null)
                .allMatch(row -> row.balance().signum() >= 0);
        LocalDate today = LocalDate.of(2035, 2, 15);
        forEachLife((life, softly) -> obligationsOf(life).stream()
                .filter(view -> !life.in(view.id().value(), today).isEmpty())
                .forEach(view -> {
                    softly.assertThat(held(accounts, view, Purpose.REALISATION_SECURITY))
                            .as("realisation security of %s in %s", view.id(), life)
                            .isEqualTo(Money.ZERO);
                    if (view.ending() == null) {
                        int slices = life.in(view.id().value(), today).size();
                        softly.assertThat(held(accounts, view, Purpose.PERFORMANCE_SECURITY)
                                        .euros())
                                .as("§ 44 security of %s in %s", view.id(), life)
                                .isCloseTo(
                                        RandomLife.SLICE_A_YEAR.euros().multiply(BigDecimal.valueOf(slices)),
                                        within(CENTS));
                    }
                }));
    }

    private static Money held(List<Balance> accounts, ObligationView view, Purpose purpose) {
        return Money.sum(accounts.stream()
                .filter(row -> row.account().book() == Book.DEPOSITS
                        && row.account().purpose() == purpose
                        && view.id().equals(row.account().bid()))
                .map(Balance::balance));
    }

    private Money remuneration(String obligation, List<Slice> slices, DeliveryYear year) {
        List<LocalDate> days =
                year.firstDay().datesUntil(year.lastDay().plusDays(1)).toList();
        LocalDate rightsFrom = slices.get(0).rightsFrom().orElse(LocalDate.MAX);
        long withRights = days.stream()
                .filter(day -> !day.isBefore(rightsFrom) && !hasEndedBy(obligation, day))
                .count();
        return new Money(RandomLife.SLICE_A_YEAR
                .euros()
                .multiply(BigDecimal.valueOf(slices.size() * withRights))
                .divide(BigDecimal.valueOf(days.size()), 2, RoundingMode.HALF_UP));
    }

    private boolean hasEndedBy(String obligation, LocalDate day) {
        return register.stream()
                .anyMatch(view -> view.id().value().equals(obligation)
                        && view.ending() != null
                        && !day.isBefore(view.ending().from()));
    }

    private static Map<String, List<Slice>> slicesIn(RandomLife life, DeliveryYear year) {
        return life.slices.stream()
                .collect(
                        Collectors.groupingBy(slice -> slice.on(year.firstDay()).obligation()));
    }

    private List<ObligationView> obligationsOf(RandomLife life) {
        return register.stream().filter(view -> life.owns(view.id().value())).toList();
    }

    private List<ObligationView> registerOn(LocalDate day) {
        return stage.auditor().getAll("/api/v1/backoffice/obligations?asOf=" + day, ObligationView.class);
    }

    private void forEachLife(BiConsumer<RandomLife, SoftAssertions> check) {
        SoftAssertions.assertSoftly(softly -> market.lives.forEach(life -> check.accept(life, softly)));
    }
}
