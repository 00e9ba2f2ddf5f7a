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
import stromvkg.formats.cases.MarketCase;
import stromvkg.launcher.settle.YearTables;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Plant;
import stromvkg.rules.settlement.YearResult;
import stromvkg.settlement.document.Account;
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
    }

    private static void planBills(DeliveryYear year, List<ControlZone> zones, Agenda agenda) {
        for (YearMonth month : year.months()) {
            LocalDate day = Timetable.monthEnd(month);
            agenda.at(
                    day,
                    15,
                    "bill the clawback of " + month,
                    stage -> zones.forEach(zone -> bill(stage, zone, day, Map.of("kind", "clawback", "month", month))));
        }
        LocalDate day = Timetable.yearEnd(year);
        agenda.at(
                day,
                15,
                "issue the statements of " + year,
                stage -> zones.forEach(zone -> {
                    if (bill(stage, zone, day, Map.of("kind", "provisional", "year", year))
                                    .credits()
                                    .signum()
                            > 0) {
                        stage.tso(zone, 1)
                                .post(API + "/payment-files", Map.of())
                                .ok();
                    }
                }));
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

    private static RunView bill(Stage stage, ControlZone zone, LocalDate day, Map<String, Object> request) {
        ApiClient preparer = stage.tso(zone, 1);
        String id = preparer.post(API + "/runs", new TreeMap<>(request))
                .as(RunView.class)
                .id();
        RunView run = stage.tso(zone, 2).post(API + "/runs/" + id + "/release").as(RunView.class);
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
        return run;
    }
}
