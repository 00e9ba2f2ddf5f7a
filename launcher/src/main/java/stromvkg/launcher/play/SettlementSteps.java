package stromvkg.launcher.play;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.Reply;
import stromvkg.formats.bank.BankAccount;
import stromvkg.formats.bank.SampleStatement;
import stromvkg.formats.cases.CaseTerm;
import stromvkg.formats.cases.MarketCase;
import stromvkg.launcher.settle.YearTables;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Plant;
import stromvkg.rules.settlement.YearResult;
import stromvkg.settlement.document.Account;
import stromvkg.settlement.run.RunRequest;
import stromvkg.settlement.run.RunView;

/** Each TSO bills the months' clawback and the year's statement; the providers pay at once, and so does the TSO. */
record SettlementSteps(DeliveryYear last) implements Steps {
    private static final String API = "/api/v1/backoffice/settlement";

    @Override
    public void plan(MarketCase market, Agenda agenda) {
        if (!market.hasDelivery()) {
            return;
        }

        List<ControlZone> zones = market.auctions().plants().stream()
                .map(Plant::controlZone)
                .distinct()
                .sorted()
                .toList();
        agenda.at(
                Timetable.registration(market.auctions()),
                "enter the TSOs' invoice details",
                stage -> zones.forEach(zone -> Parties.enterIssuer(stage, zone)));
        for (DeliveryYear year = market.market().firstDeliveryYear(); year.compareTo(last) <= 0; year = year.plus(1)) {
            planBills(year, zones, agenda);
        }
        market.term().endings().stream()
                .filter(ending -> ending.repayment() && ending.from().isAfter(Timetable.yearEnd(last)))
                .forEach(ending -> agenda.at(
                        ending.from(),
                        15,
                        "correct " + last + " for " + ending.bid(),
                        stage -> takeBack(stage, ending)));
    }

    /** § 55(2): a repayment that is decided after the year's statement. */
    private void takeBack(Stage stage, CaseTerm.Ending ending) {
        List<ControlZone> paidIn =
                stage.auditor().get(API + "/years/{}", last).as(YearResult.class).obligations().stream()
                        .filter(result -> result.bid().equals(ending.bid())
                                && result.remuneration().signum() > 0)
                        .map(YearResult.BidResult::controlZone)
                        .toList();
        bill(stage, paidIn, ending.from(), Map.of("kind", "correction", "year", last));
    }

    private static void planBills(DeliveryYear year, List<ControlZone> zones, Agenda agenda) {
        for (YearMonth month : year.months()) {
            LocalDate day = Timetable.monthEnd(month);
            agenda.at(
                    day,
                    15,
                    "bill the clawback of " + month,
                    stage -> bill(stage, zones, day, Map.of("kind", "clawback", "month", month)));
        }
        LocalDate day = Timetable.yearEnd(year);
        agenda.at(
                day,
                15,
                "issue the statements of " + year,
                stage -> bill(stage, zones, day, Map.of("kind", "provisional", "year", year)).stream()
                        .filter(run -> run.credits().signum() > 0)
                        .forEach(run -> stage.tso(run.scope().zone(), 1)
                                .post(API + "/payment-files", Map.of())
                                .ok()));
    }

    @Override
    public void report(MarketCase market, Stage stage, Outcome outcome) {
        if (market.hasDelivery()) {
            Reply reply = stage.auditor().get(API + "/years/{}", last);
            // A demo stops within its year.
            if (reply.status() != 404) {
                YearResult year = reply.as(YearResult.class);
                outcome.add("year", year, YearTables.of(year));
            }
        }
    }

    private static List<RunView> bill(Stage stage, List<ControlZone> zones, LocalDate day, Map<String, Object> scope) {
        List<RunRequest> requests = zones.stream()
                .map(zone -> stage.tso(zone, 1)
                        .post(API + "/run-requests", new TreeMap<>(scope))
                        .as(RunRequest.class))
                .toList();
        awaitDone(stage, requests);
        requests.forEach(request -> stage.tso(request.scope().zone(), 2)
                .post(API + "/runs/" + request.run() + "/release-requests")
                .ok());
        awaitDone(stage, requests);
        return requests.stream()
                .map(request -> collect(stage, request.scope().zone(), request.run(), day))
                .toList();
    }

    private static void awaitDone(Stage stage, List<RunRequest> requests) {
        stage.sync();
        for (RunRequest request : requests) {
            Refusal.ifAny(stage.auditor()
                    .get(API + "/runs/{}/request", request.run())
                    .as(RunRequest.class)
                    .findings());
        }
    }

    private static RunView collect(Stage stage, ControlZone zone, String id, LocalDate day) {
        ApiClient preparer = stage.tso(zone, 1);
        List<Account> claims = preparer.getAll(API + "/documents?run=" + id, Account.class).stream()
                .filter(Account::isClaim)
                .toList();
        if (!claims.isEmpty()) {
            SampleStatement statement = new SampleStatement(Parties.account(zone), day);
            claims.forEach(claim -> statement.credit(
                    claim.gross().negate(),
                    BankAccount.sample("Sample payer", 1),
                    claim.paymentReference().spaced()));
            preparer.post(API + "/bank-statements", statement.toXml()).ok();
        }
        return preparer.get(API + "/runs/{}", id).as(RunView.class);
    }
}
