package stromvkg.launcher.play;

import static org.assertj.core.api.Assertions.assertThat;
import static stromvkg.launcher.play.AwardStories.BUYER;
import static stromvkg.launcher.play.AwardStories.INSOLVENT;
import static stromvkg.launcher.play.AwardStories.LATE;
import static stromvkg.launcher.play.AwardStories.MARKET;
import static stromvkg.launcher.play.AwardStories.MISSED;
import static stromvkg.launcher.play.AwardStories.REPLACED;
import static stromvkg.launcher.play.AwardStories.SELLER;
import static stromvkg.launcher.play.AwardStories.position;
import static stromvkg.launcher.play.AwardStories.securities;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import stromvkg.auction.obligation.ObligationView;
import stromvkg.auction.obligation.RegisterEntry;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.security.Caller;
import stromvkg.launcher.OnSharedDemo;
import stromvkg.launcher.portal.Browser;
import stromvkg.launcher.up.Mode;
import stromvkg.launcher.up.Platform;
import stromvkg.platform.notice.ComingDeadline;
import stromvkg.platform.notice.Notice;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.obligation.EndGround;
import stromvkg.rules.obligation.Ending;
import stromvkg.rules.obligation.Life;
import stromvkg.rules.settlement.YearResult;
import stromvkg.securities.account.Position;
import stromvkg.securities.ledger.Purpose;
import stromvkg.settlement.document.Account;
import tools.jackson.databind.JsonNode;

/** The life of an award across all services, through the front door. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@OnSharedDemo
class AwardStoriesIT {
    private final Platform platform;
    private final Stage stage;

    AwardStoriesIT() throws IOException {
        platform = Platform.throwAway(Mode.SIMULATED, MARKET);
        stage = new Stage(platform.address());
    }

    @BeforeAll
    void playThem() {
        AwardStories.play(stage);
    }

    @AfterAll
    void stop() {
        platform.close();
    }

    @Test
    void aMissedSecurityVoidsTheAwardAndCostsAsMuchOfTheBidSecurityAsWasMissing() {
        assertThat(obligation(MISSED).ending())
                .isEqualTo(new Ending(
                        EndGround.REALISATION_SECURITY_MISSED, "§ 53 sentence 1 Nr. 1", LocalDate.of(2028, 1, 12)));
        assertThat(usedAndReturned(MISSED, Purpose.BID_SECURITY)).isEqualTo("1000000.00 800000.00");
        assertThat(usedAndReturned(MISSED, Purpose.REALISATION_SECURITY)).isEqualTo("0.00 7000000.00");
        assertThat(obligation(MISSED).penalty()).isNull();

        ApiClient bidder = stage.bidder(new BidderId(MISSED));
        assertThat(bidder.getAll("/api/v1/me/inbox", Notice.class))
                .anyMatch(notice -> notice.reminder() && notice.text().en().startsWith("Due on 2028-01-11"))
                .anyMatch(notice -> notice.text().en().contains("have ended from 2028-01-12"));
        assertThat(bidder.getAll("/api/v1/me/deadlines", ComingDeadline.class)).isEmpty();
    }

    @Test
    void anInsolventGuarantorVoidsTheAwardOfWhoeverDoesNotReplaceIt() {
        assertThat(obligation(INSOLVENT).ending())
                .isEqualTo(new Ending(
                        EndGround.GUARANTEE_NOT_REPLACED, "§ 53 sentence 1 Nr. 3", LocalDate.of(2029, 3, 17)));
        assertThat(stage.auditor()
                        .get("/api/v1/backoffice/obligations/{}?asOf=2031-11-01", REPLACED)
                        .as(ObligationView.class)
                        .status())
                .isEqualTo(Life.Status.IN_FORCE);
        assertThat(firstYear()).containsKey(REPLACED).doesNotContainKeys(INSOLVENT, MISSED);
    }

    /** Completed on 20 January: an eighth of the penalty, of which the first twelfth was paid, and 286 of 366 days. */
    @Test
    void aLatePlantPaysOneStepAndHasTheNextTakenFromItsSecurity() {
        RegisterEntry.PenaltyState penalty =
                Objects.requireNonNull(obligation(LATE).penalty());
        assertThat(List.of(penalty.claimed(), penalty.paid(), penalty.taken(), penalty.open()))
                .map(Money::toString)
                .containsExactly("1000000.00", "666666.67", "333333.33", "0.00");
        assertThat(usedAndReturned(LATE, Purpose.REALISATION_SECURITY)).isEqualTo("333333.33 7666666.67");
        assertThat(obligation(LATE).rightsFrom()).isEqualTo("2032-01-20");
        assertThat(firstYear()).containsEntry(LATE, "late 80.000 6251366.12 1000000.00");
    }

    @Test
    void aPartialTransferIsFollowedFromItsYearAndTakesItsSecuritiesAlong() {
        assertThat(firstYear())
                .containsEntry(SELLER, "seller 50.000 5000000.00 0.00")
                .containsEntry("seller~1", "buyer 30.000 3000000.00 0.00")
                .doesNotContainKey("seller~2");
        assertThat(stage.bidder(new BidderId(BUYER)).getAll("/api/v1/quantities?month=2031-12", JsonNode.class))
                .map(row -> row.get("bid").asString() + " "
                        + row.get("indicator").decimalValue().stripTrailingZeros())
                .containsExactly("seller~1 1.25");

        assertThat(Stream.of(SELLER, "seller~1", "seller~2")
                        .map(id -> obligation(id).status().code() + " "
                                + obligation(id).reducedMw() + " "
                                + securities(stage, id).bidder() + " "
                                + position(stage, id, Purpose.PERFORMANCE_SECURITY)
                                        .held()))
                .containsExactly(
                        "in-force 40.000 seller 4000000.00",
                        "in-force 30.000 buyer 3000000.00",
                        "in-force 10.000 buyer 1000000.00");
    }

    @Test
    void aBreachInTheSecondYearHasTheFirstYearsRemunerationClaimedBack() {
        String api = "/api/v1/backoffice/settlement";
        String run = stage.tso(AwardStories.ZONE, 1)
                .post(api + "/runs", Map.of("kind", "correction", "year", 2031))
                .json()
                .get("id")
                .asString();
        stage.tso(AwardStories.ZONE, 2).post(api + "/runs/" + run + "/release").ok();

        assertThat(stage.auditor().getAll(api + "/documents?run=" + run, Account.class))
                .map(claim -> claim.bid() + " " + claim.gross() + " "
                        + Objects.requireNonNull(claim.interest()).rate())
                .containsExactly("replaced -8000000.00 LENDING_RATE");
    }

    /** The demo is three months into its first year, so these pages can be seen only here. */
    @Test
    void thePortalShowsASettledYearAPenaltyAndATakeover() {
        String statement = stage.bidder(new BidderId(SELLER))
                .getAll("/api/v1/settlement/documents?kind=provisional-statement", Account.class)
                .get(0)
                .number();
        Browser.as(Caller.bidder(new BidderId(SELLER)), platform.address())
                .open("/bidder/settlement/documents/" + statement)
                .explain("Kapazitätsvergütung")
                .sees("5.000.000,00 €", "Tage des Jahres")
                .audit("statement")
                .click("Viertelstunden")
                .sees("Herleitung")
                .audit("statement-month");
        Browser.as(Caller.bidder(new BidderId(BUYER)), platform.address())
                .click("Zu den Sicherheiten")
                .sees("Vom Erwerber zu leisten")
                .audit("securities-takeover");
        Browser.as(Caller.tso("clerk", AwardStories.ZONE), platform.address())
                .open("/backoffice/obligations/" + LATE)
                .sees("666.666,67 €")
                .audit("obligation-penalty")
                .open("/backoffice/settlement/setup")
                .form("save")
                .fill("contact", "Abrechnung")
                .submit()
                .form("setup.add-rate")
                .fill("kind", "base-rate")
                .fill("from", "2040-01-01")
                .fill("percent", "1,27")
                .submit()
                .sees("1,27 %")
                .audit("settlement-setup")
                .open("/backoffice/settlement/payments/out")
                .audit("settlement-payouts")
                .open("/backoffice/settlement/totals")
                .sees("Verrechnungspreis")
                .audit("settlement-year");
    }

    private ObligationView obligation(String id) {
        return stage.auditor().get("/api/v1/backoffice/obligations/{}", id).as(ObligationView.class);
    }

    private String usedAndReturned(String bid, Purpose purpose) {
        Position position = position(stage, bid, purpose);
        return position.collected() + " " + position.returned();
    }

    /** By obligation: its holder, rMW, remuneration and non-realisation penalty. */
    private Map<String, String> firstYear() {
        return stage
                .auditor()
                .get("/api/v1/backoffice/settlement/years/2031")
                .as(YearResult.class)
                .obligations()
                .stream()
                .collect(Collectors.toMap(
                        result -> result.bid().value(),
                        result -> result.bidder() + " " + result.reducedMw() + " " + result.remuneration() + " "
                                + result.nonRealisationPenalty()));
    }
}
