package stromvkg.settlement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static stromvkg.rules.market.ControlZone.AMPRION;
import static stromvkg.rules.market.ControlZone.TENNET;
import static stromvkg.settlement.SmallMarket.API;
import static stromvkg.settlement.SmallMarket.obligation;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.RegisterExtension;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.events.availability.ForceMajeureRecognised;
import stromvkg.events.availability.ForceMajeureWithdrawn;
import stromvkg.events.availability.GridFeesRecorded;
import stromvkg.events.availability.PricesWithdrawn;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.PartyNotified;
import stromvkg.events.obligation.AwardEnded;
import stromvkg.events.obligation.ObligationsReplaced;
import stromvkg.events.prequalification.CompletionDecided;
import stromvkg.events.securities.SecurityUsed;
import stromvkg.events.securities.TopUpDone;
import stromvkg.events.securities.TopUpDue;
import stromvkg.events.settlement.ClaimOverdue;
import stromvkg.events.settlement.ClaimPaid;
import stromvkg.events.settlement.TermSettled;
import stromvkg.formats.bank.BankAccount;
import stromvkg.formats.bank.SampleStatement;
import stromvkg.rules.availability.ForceMajeure;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.securities.SecurityKind;
import stromvkg.rules.settlement.RateTable;
import stromvkg.rules.settlement.YearResult;
import stromvkg.settlement.document.Account;
import stromvkg.settlement.document.Draft;
import stromvkg.settlement.document.Entry;
import stromvkg.settlement.document.IssuedDocument;
import stromvkg.settlement.payment.PaymentFile;
import stromvkg.settlement.payment.PaymentView;
import stromvkg.settlement.run.RunRequest;
import stromvkg.settlement.run.RunView;
import stromvkg.settlement.setup.PositionKind;
import stromvkg.testkit.ServiceUnderTest;
import tools.jackson.databind.JsonNode;

/**
 * One story over two years. A falls short in TenneT's zone and S has a surplus there; F, in Amprion's zone, fails
 * wholly. The amounts follow from {@link SmallMarket}.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SettlementIT {
    @RegisterExtension
    static final ServiceUnderTest SERVICE = ServiceUnderTest.of(SettlementApplication.class);

    private static final SmallMarket MARKET = new SmallMarket(SERVICE);
    private static final DeliveryYear YEAR = new DeliveryYear(2031);
    private static final YearMonth NOVEMBER = YearMonth.of(2031, 11);
    private static final String NAME = "=Łódź <b>& Söhne";
    private static final Map<String, Integer> QUANTITIES = Map.of("A", -4, "S", 1, "F", -10);

    private static ApiClient provider(String bidder) {
        return SERVICE.as(Caller.bidder(new BidderId(bidder)));
    }

    private static Account document(String number) {
        return SERVICE.as(Caller.staff("auditor", Role.AUDITOR))
                .getAll(API + "/documents?q=" + number, Account.class)
                .get(0);
    }

    private static List<String> amounts(List<Account> documents) {
        return documents.stream()
                .map(one -> one.bid() + " " + one.kind().code() + " " + one.gross())
                .toList();
    }

    private static JsonNode importStatement(SampleStatement statement) {
        return MARKET.tso(TENNET, 1)
                .post(API + "/bank-statements", statement.toXml())
                .json();
    }

    @Test
    @Order(1)
    void aRunNamesWhatItWaitsFor() {
        SERVICE.setClock(LocalDate.of(2031, 11, 30));
        MARKET.award(obligation("A", "alpha", TENNET, 7, "10"));
        MARKET.award(obligation("S", "sigma", TENNET, 1, "10"));
        MARKET.award(obligation("F", "phi", AMPRION, 1, "10"));
        assertThat(MARKET.prepare(TENNET, "clawback", NOVEMBER).codes()).containsExactly("period-not-over");
        SERVICE.setClock(LocalDate.of(2031, 12, 1));
        assertThat(MARKET.prepare(TENNET, "clawback", YEAR).status()).isEqualTo(422);
        assertThat(MARKET.prepare(TENNET, "clawback", NOVEMBER).codes()).containsExactly("missing-issuer");
        assertThat(MARKET.tso(TENNET, 1)
                        .put(
                                API + "/issuer",
                                SmallMarket.issuer(TENNET, Map.of(PositionKind.CLAWBACK, new BigDecimal("-1"))))
                        .findings())
                .extracting(Finding::place)
                .containsExactly("vatPercent.clawback");
        MARKET.tso(TENNET, 1)
                .put(API + "/issuer", SmallMarket.issuer(TENNET, Map.of()))
                .ok();
        MARKET.tso(AMPRION, 1)
                .put(
                        API + "/issuer",
                        SmallMarket.issuer(AMPRION, Map.of(PositionKind.REMUNERATION, new BigDecimal("19"))))
                .ok();
        assertThat(MARKET.prepare(TENNET, "clawback", NOVEMBER).codes()).containsExactly("missing-prices");
        MARKET.publishPrices(NOVEMBER);
        SERVICE.receive("availability", new PricesWithdrawn(NOVEMBER.atDay(3), 1));
        assertThat(MARKET.prepare(TENNET, "clawback", NOVEMBER).codes())
                .as("a day whose prices are withdrawn")
                .containsExactly("missing-prices");
        SERVICE.receive("availability", MARKET.prices(NOVEMBER.atDay(3), "380"));
        MARKET.determine(NOVEMBER, QUANTITIES);
        assertThat(MARKET.prepare(TENNET, "clawback", NOVEMBER).codes())
                .containsExactly("missing-provider", "missing-provider");
        MARKET.register("alpha", NAME);
        MARKET.register("sigma", "Sigma");
        MARKET.register("phi", "Phi");
    }

    @Test
    @Order(2)
    void aProviderSeesItsYearSoFarAndTheWorstCase() {
        JsonNode items =
                provider("alpha").get("/api/v1/settlement/exposure").json().get("items");
        assertThat(items).hasSize(1);
        JsonNode exposure = items.get(0);
        assertThat(exposure.at("/soFar/shortfallPayments").decimalValue()).isEqualByComparingTo("58560");
        assertThat(exposure.at("/soFar/clawback").decimalValue()).isEqualByComparingTo("32500");
        // The remuneration, less the stop-loss of twice as much, less the clawback so far.
        assertThat(exposure.at("/worstCase/net").decimalValue()).isEqualByComparingTo("-398500");
    }

    @Test
    @Order(3)
    void aRunIsReleasedByASecondPersonAndOnlyWhileItsAmountsHold() {
        assertThat(MARKET.tso(TENNET, 1)
                        .get(API + "/agenda")
                        .json()
                        .at("/items/0/dueOn")
                        .asString())
                .isEqualTo("2032-03-01");
        String release = API + "/runs/"
                + MARKET.prepare(TENNET, "clawback", NOVEMBER).as(RunView.class).id() + "/release";
        assertThat(MARKET.tso(TENNET, 1).post(release).codes()).containsExactly("same-person");
        assertThat(MARKET.tso(AMPRION, 2).post(release).status()).isEqualTo(404);
        SERVICE.receive(
                "availability",
                new GridFeesRecorded(
                        new PlantId("P-S"),
                        NOVEMBER,
                        1,
                        Series.constant(Span.ofMonth(NOVEMBER), new BigDecimal("20"))));
        assertThat(MARKET.tso(TENNET, 2).post(release).codes()).containsExactly("run-outdated");
        String outdated = release.replaceFirst(".*/runs/(.*)/release", "$1");
        assertThat(MARKET.tso(TENNET, 1).post(release + "-requests").codes()).containsExactly("same-person");
        assertThat(MARKET.requestRelease(TENNET, outdated).findings())
                .extracting(Finding::code)
                .containsExactly("run-outdated");
        assertThat(MARKET.tso(AMPRION, 1)
                        .get(API + "/runs/{}/request", outdated)
                        .status())
                .isEqualTo(404);
        RunRequest early = MARKET.requestPreparation(TENNET, "clawback", NOVEMBER.plusMonths(5));
        assertThat(early.status()).isEqualTo(RunRequest.Status.REFUSED);
        assertThat(early.findings()).extracting(Finding::code).containsExactly("period-not-over");
        MARKET.tso(TENNET, 1).post(release.replace("release", "discard")).ok();

        List<Account> notices = MARKET.run(TENNET, "clawback", NOVEMBER);
        assertThat(amounts(notices)).containsExactly("A clawback-notice -32500.00", "S clawback-notice -29250.00");
        assertThat(notices)
                .extracting(Account::number, Account::dueOn)
                .containsExactly(
                        tuple("TEN-2031-000001", LocalDate.of(2031, 12, 15)),
                        tuple("TEN-2031-000002", LocalDate.of(2031, 12, 15)));
        assertThat(MARKET.prepare(TENNET, "clawback", NOVEMBER).codes()).containsExactly("already-billed");
        assertThat(provider("sigma")
                        .get("/api/v1/settlement/documents/TEN-2031-000001")
                        .status())
                .isEqualTo(404);
        assertThat(MARKET.tso(AMPRION, 1)
                        .get(API + "/documents/TEN-2031-000001/pdf")
                        .status())
                .isEqualTo(404);
        assertThat(provider("sigma")
                        .get("/api/v1/settlement/documents/TEN-2031-000002/explanation")
                        .text())
                .contains("10.000 × 0.25 × (380 − 180 − 20)", "2031-11-10T16:00+01:00", "grid-fee-version", "§ 81(3)");
    }

    @Test
    @Order(4)
    void aCorrectedPriceGivesADifferenceAndLeavesTheNoticeAsItWas() {
        byte[] pdf = provider("alpha")
                .get("/api/v1/settlement/documents/TEN-2031-000001/pdf")
                .ok()
                .bytes();
        SERVICE.receive("availability", MARKET.prices(NOVEMBER.atDay(10), "360"));
        SERVICE.catchUp();
        assertThat(MARKET.tso(TENNET, 1)
                        .get(API + "/agenda")
                        .json()
                        .at("/items/0/scope/kind")
                        .asString())
                .isEqualTo("correction");
        assertThat(amounts(MARKET.run(TENNET, "correction", YEAR)))
                .containsExactly("A difference-statement 3250.00", "S difference-statement 3250.00");
        assertThat(document("TEN-2031-000001").open()).hasToString("-29250.00");
        assertThat(document("TEN-2031-000003").status()).isEqualTo(Account.Status.SETTLED);
        assertThat(provider("alpha")
                        .get("/api/v1/settlement/documents/TEN-2031-000001/pdf")
                        .bytes())
                .isEqualTo(pdf);
        assertThat(MARKET.tso(TENNET, 1).get(API + "/agenda").json().get("items"))
                .isEmpty();
    }

    @Test
    @Order(5)
    void aLatePaymentIsMatchedOnceAndBearsInterestAndItsExcessGoesBack() {
        SERVICE.setClock(LocalDate.of(2031, 12, 29));
        assertThat(document("TEN-2031-000002").status()).isEqualTo(Account.Status.OVERDUE);
        assertThat(SERVICE.published(ClaimOverdue.class))
                .as("the security does not answer for the clawback")
                .isEmpty();
        SampleStatement statement = new SampleStatement(SmallMarket.account(TENNET), LocalDate.of(2031, 12, 25))
                .credit(
                        Money.of("26100"),
                        BankAccount.sample("Sigma", 5),
                        "zu "
                                + document("TEN-2031-000002")
                                        .paymentReference()
                                        .spaced()
                                        .toLowerCase(Locale.ROOT))
                .credit(Money.of("52"), BankAccount.sample("Sigma", 5), "Zinsen");
        assertThat(importStatement(statement).get("unmatched").asInt()).isEqualTo(2);
        assertThat(importStatement(statement).get("known").asInt()).isEqualTo(2);
        assertThat(MARKET.tso(AMPRION, 1)
                        .post(API + "/bank-statements", statement.toXml())
                        .codes())
                .containsExactly("other-account");
        assertThat(SERVICE.published(ClaimPaid.class))
                .extracting(ClaimPaid::claim)
                .containsExactly("TEN-2031-000002");

        assertThat(MARKET.prepare(TENNET, "interest", null).codes()).containsExactly("missing-rate");
        MARKET.tso(TENNET, 1)
                .put(API + "/rates/base-rate/2031-07-01", Map.of("percent", new BigDecimal("2.3")))
                .ok();
        // At 7.3 % from 16 December: 14 days on 29,250 and 10 days on 26,000.
        List<Account> interest = MARKET.run(TENNET, "interest", null);
        assertThat(amounts(interest)).containsExactly("A interest-notice -81.90", "S interest-notice -52.00");
        assertThat(MARKET.run(TENNET, "interest", null)).isEmpty();

        ApiClient staff = MARKET.tso(TENNET, 1);
        List<PaymentView> queue = staff.getAll(API + "/payments?status=unmatched", PaymentView.class);
        assertThat(staff.post(
                                API + "/payments/" + queue.get(1).id() + "/assignments",
                                Map.of("number", "TEN-2031-000002"))
                        .codes())
                .containsExactly("amount-does-not-fit");
        staff.post(
                        API + "/payments/" + queue.get(1).id() + "/assignments",
                        Map.of("number", interest.get(1).number()))
                .ok();
        staff.post(API + "/payments/" + queue.get(0).id() + "/refund").ok();
        assertThat(staff.post(API + "/payment-files", Map.of())
                        .as(PaymentFile.class)
                        .total())
                .hasToString("100.00");
        assertThat(staff.post(API + "/payment-files", Map.of()).codes()).containsExactly("nothing-to-pay");
    }

    @Test
    @Order(6)
    void theStatementNetsTheYearAndSetsOffArrearsWithTheirInterest() {
        SERVICE.setClock(LocalDate.of(2032, 11, 1));
        YEAR.months().stream().skip(1).forEach(MARKET::publishPrices);
        YEAR.months().stream().skip(2).forEach(month -> MARKET.determine(month, QUANTITIES));
        MARKET.determine(NOVEMBER.plusMonths(1), Map.of("A", 0, "S", 0));
        assertThat(MARKET.prepare(TENNET, "provisional", YEAR).codes())
                .containsExactly("stale-determination", "function-test-open");
        MARKET.determine(NOVEMBER.plusMonths(1), QUANTITIES);
        MARKET.prove("A", YEAR, "9");
        MARKET.prove("S", YEAR, "10");
        MARKET.prove("F", YEAR, "0");
        Stream.of("2032-01-01", "2032-07-01")
                .forEach(from -> MARKET.tso(TENNET, 1)
                        .put(API + "/rates/base-rate/" + from, Map.of("percent", new BigDecimal("-1.34")))
                        .ok());

        // A: 366,000 − 4 × 14,640 − a tenth of 732,000. Its interest: 2 days at 7.3 % and 306 at 3.66 % on 29,250.
        List<Account> issued = MARKET.run(TENNET, "provisional", YEAR);
        assertThat(amounts(issued))
                .containsExactly(
                        "A interest-notice -906.75",
                        "A provisional-statement 234240.00",
                        "S provisional-statement 380640.00");
        assertThat(issued.get(0).number()).isEqualTo("TEN-2032-000001");
        assertThat(issued.get(1).open()).hasToString("204001.35");
        assertThat(issued.get(1).dueOn()).isEqualTo("2033-01-28");
        assertThat(document("TEN-2031-000001").status()).isEqualTo(Account.Status.SETTLED);
        assertThat(provider("alpha")
                        .get("/api/v1/settlement/documents/" + issued.get(1).number() + "/explanation")
                        .text())
                .contains("highest-cap-as-price", "as given", "meter P-A/2031-11", "/api/v1/availability/A");
        YearResult own = provider("alpha").get("/api/v1/settlement/years/2031").as(YearResult.class);
        assertThat(own.obligations()).extracting(bid -> bid.net().toString()).containsExactly("204990.00");
        assertThat(SERVICE.anonymous()
                        .get("/api/v1/public/settlement/years/2031")
                        .json()
                        .at("/0/balance")
                        .decimalValue())
                .isEqualByComparingTo("190320");
    }

    @Test
    @Order(7)
    void remunerationIsWithheldUntilTheSecurityIsToppedUp() {
        ApiClient staff = MARKET.tso(TENNET, 1);
        SERVICE.receive(
                "securities",
                new TopUpDue(new BidId("S"), new BidderId("sigma"), Money.of("1"), LocalDate.of(2032, 11, 1)));
        PaymentFile file = staff.post(API + "/payment-files", Map.of()).as(PaymentFile.class);
        assertThat(file.transfers())
                .extracting(transfer -> transfer.amount().toString())
                .containsExactly("204001.35", "14640.00");
        assertThat(staff.get(API + "/payment-files/" + file.id() + "/pain001")
                        .ok()
                        .text())
                .contains("<CtrlSum>218641.35</CtrlSum>");
        assertThat(staff.post(API + "/payment-files", Map.of()).codes()).containsExactly("all-withheld");
        SERVICE.receive("securities", new TopUpDone(new BidId("S"), new BidderId("sigma"), LocalDate.of(2032, 11, 1)));
        assertThat(staff.post(API + "/payment-files", Map.of())
                        .as(PaymentFile.class)
                        .total())
                .hasToString("366000.00");

        PaymentView returned = staff.post(
                        API + "/payments", Map.of("amount", 1, "bookedOn", "2032-11-01", "text", "Konto erloschen"))
                .as(PaymentView.class);
        assertThat(staff.post(API + "/payments/" + returned.id() + "/refund").codes())
                .containsExactly("not-refundable");
        staff.post(API + "/payments/" + returned.id() + "/assignments", Map.of("number", "TEN-2032-000002"))
                .ok();
        assertThat(staff.post(API + "/payment-files", Map.of())
                        .as(PaymentFile.class)
                        .total())
                .as("a payout that came back is paid again")
                .hasToString("1.00");
    }

    @Test
    @Order(8)
    void anUnpaidStatementIsTakenFromTheSecurity() {
        // No month was billed in this zone, so the year's run does it. 366,000 and its VAT, less the stop-loss of
        // 732,000.
        List<Account> issued = MARKET.run(AMPRION, "provisional", YEAR);
        assertThat(amounts(issued))
                .containsExactly("F clawback-notice -29250.00", "F provisional-statement -296460.00");
        SERVICE.setClock(LocalDate.of(2032, 12, 1));
        ClaimOverdue overdue = SERVICE.published(ClaimOverdue.class).get(0);
        assertThat(overdue.secured()).hasToString("296460.00");
        SERVICE.receive(
                "securities",
                new SecurityUsed(
                        overdue.bid(),
                        overdue.bidder(),
                        SecurityKind.PERFORMANCE,
                        overdue.secured(),
                        "claim",
                        "§ 47(3)",
                        overdue.claim(),
                        LocalDate.of(2032, 12, 1)));
        assertThat(MARKET.reload(issued.get(1)).entries())
                .extracting(Entry::means)
                .containsExactly(Entry.Means.SECURITY);
        assertThat(MARKET.reload(issued.get(1)).status()).isEqualTo(Account.Status.SETTLED);
    }

    @Test
    @Order(9)
    void anotherZonesMeterValueMovesAmountsThroughTheClearingPrice() {
        MARKET.determine(NOVEMBER, Map.of("A", -4, "S", 1, "F", 3));
        SERVICE.catchUp();
        assertThat(SERVICE.published(PartyNotified.class))
                .filteredOn(notice -> notice.text().en().contains("correction run"))
                .extracting(PartyNotified::party)
                .containsExactly(Party.of(TENNET), Party.of(AMPRION), Party.of(TENNET));
        RunView run = MARKET.prepare(TENNET, "correction", YEAR).as(RunView.class);
        assertThat(run.prices().get(0)).isEqualTo(new RunView.PriceChange(NOVEMBER, Money.of("14640"), Money.ZERO));
        assertThat(MARKET.tso(TENNET, 1).getAll(API + "/runs/" + run.id() + "/drafts", Draft.class))
                .extracting(draft -> draft.bid() + " " + draft.gross())
                .containsExactly("A 58560.00", "S -14640.00");
        assertThat(MARKET.tso(TENNET, 1)
                        .get(API + "/runs/" + run.id() + "/changes?q=sigma")
                        .json()
                        .at("/items/0/position/kind")
                        .asString())
                .isEqualTo("premium");
        MARKET.tso(TENNET, 2).post(API + "/runs/" + run.id() + "/release").ok();
    }

    @Test
    @Order(10)
    void theFinalStatementEndsATermOnceNothingSecuredIsOpen() {
        assertThat(amounts(MARKET.run(TENNET, "final", YEAR)))
                .containsExactly("A final-statement 0.00", "S final-statement 0.00");
        assertThat(SERVICE.published(TermSettled.class))
                .extracting(term -> term.bid().value())
                .containsExactly("S");
        JsonNode alpha = MARKET.tso(TENNET, 1)
                .get(API + "/totals?by=provider&bidder=alpha")
                .json()
                .at("/items/0");
        YearResult.BidResult fresh = provider("alpha")
                .get("/api/v1/settlement/years/2031")
                .as(YearResult.class)
                .obligations()
                .get(0);
        assertThat(alpha.get("net")
                        .decimalValue()
                        .subtract(alpha.get("interest").decimalValue()))
                .isEqualByComparingTo(fresh.net().euros())
                .isEqualByComparingTo("263550");
        assertThat(MARKET.tso(TENNET, 1)
                        .get(API + "/totals/csv?month=2031-11")
                        .ok()
                        .text())
                .contains("2031,tennet,alpha,'" + NAME + ",,2031-11,0.00,0.00,0.00,0.00,-29250.00")
                .doesNotContain("phi");
        assertThat(MARKET.tso(TENNET, 1)
                        .get(API + "/totals/xlsx?by=zone,month")
                        .ok()
                        .bytes())
                .startsWith("PK".getBytes(StandardCharsets.UTF_8));
    }

    @Test
    @Order(11)
    void aTransferTakesEffectInItsYearAndALapseTakesTheRemunerationBack() {
        SERVICE.receive(
                "auction",
                new ObligationsReplaced(
                        new BidId("A"),
                        YEAR.plus(1),
                        List.of(obligation("A", "alpha", TENNET, 7, "6"), obligation("A~1", "sigma", TENNET, 7, "4"))));
        LocalDate metOn = YEAR.firstDay().minusDays(1);
        SERVICE.receive(
                "prequalification",
                new CompletionDecided(
                        new BidId("A~1"), new BidderId("sigma"), true, metOn, metOn, metOn, true, YEAR.firstDay()));
        MARKET.publishPrices(NOVEMBER.plusYears(1));
        assertThat(amounts(MARKET.run(TENNET, "clawback", NOVEMBER.plusYears(1))))
                .containsExactly("A clawback-notice -19500.00", "A~1 clawback-notice -13000.00");
        ForceMajeure flood = new ForceMajeure(
                obligation("A", "alpha", TENNET, 7, "6")
                        .members()
                        .get(0)
                        .plant()
                        .id(),
                Span.ofMonth(NOVEMBER.plusYears(1)),
                new BigDecimal("0.5"));
        SERVICE.receive(
                "availability", new ForceMajeureRecognised("first", flood), new ForceMajeureRecognised("again", flood));
        assertThat(amounts(MARKET.run(TENNET, "correction", YEAR.plus(1))))
                .as("filed twice, it relieves once")
                .contains("A difference-statement 9750.00");
        SERVICE.receive(
                "availability", new ForceMajeureWithdrawn("first", flood), new ForceMajeureWithdrawn("again", flood));
        SERVICE.catchUp();
        assertThat(MARKET.tso(TENNET, 1).get(API + "/agenda").json().findValuesAsString("kind"))
                .contains("correction");
        assertThat(amounts(MARKET.run(TENNET, "correction", YEAR.plus(1)))).contains("A difference-statement -9750.00");
        assertThat(MARKET.run(TENNET, "correction", YEAR)).isEmpty();

        SERVICE.receive(
                "auction",
                new AwardEnded(
                        new BidId("S"), new BidderId("sigma"), "emissions", "§ 53", LocalDate.of(2032, 10, 15), true));
        Account repayment = MARKET.run(TENNET, "correction", YEAR).get(0);
        assertThat(repayment.gross()).hasToString("-366000.00");
        assertThat(repayment.interest())
                .isEqualTo(new IssuedDocument.InterestTerms(RateTable.Kind.LENDING_RATE, LocalDate.of(2032, 11, 3)));
        MARKET.tso(TENNET, 1)
                .put(API + "/rates/lending-rate/2032-11-01", Map.of("percent", 4))
                .ok();
        assertThat(amounts(MARKET.run(TENNET, "interest", null))).containsExactly("S interest-notice -1120.00");
    }

    @Test
    @Order(12)
    void everyDocumentIsNumberedWithoutAGapAndIsAValidXRechnung() throws IOException {
        ApiClient auditor = SERVICE.as(Caller.staff("auditor", Role.AUDITOR));
        List<String> numbers = auditor.getAll(API + "/documents", Account.class).stream()
                .map(Account::number)
                .sorted()
                .toList();
        numbers.stream()
                .collect(Collectors.groupingBy(number -> number.substring(0, 9)))
                .values()
                .forEach(range -> assertThat(range)
                        .extracting(number -> Integer.valueOf(number.substring(9)))
                        .isEqualTo(
                                IntStream.rangeClosed(1, range.size()).boxed().toList()));
        assertThat(numbers).hasSizeGreaterThan(15).allSatisfy(number -> {
            assertThat(OfficialRules.complaints(auditor.get(API + "/documents/" + number + "/xrechnung")
                            .ok()
                            .bytes()))
                    .as(number)
                    .isEmpty();
            Files.write(
                    Path.of("target", number + ".pdf"),
                    auditor.get(API + "/documents/" + number + "/pdf").ok().bytes());
        });
        String altered = auditor.get(API + "/documents/TEN-2031-000001/xrechnung")
                .text()
                .replace("<ram:GrandTotalAmount>", "<ram:GrandTotalAmount>1");
        assertThat(OfficialRules.complaints(altered.getBytes(StandardCharsets.UTF_8)))
                .anyMatch(complaint -> complaint.contains("BR-CO-15"));
    }
}
