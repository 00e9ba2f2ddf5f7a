package stromvkg.launcher.demo;

import java.time.LocalDate;
import java.util.EnumSet;
import java.util.Map;
import stromvkg.auction.obligation.ObligationView;
import stromvkg.auction.transfer.TransferView;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.Reply;
import stromvkg.formats.bank.BankAccount;
import stromvkg.formats.bank.SampleStatement;
import stromvkg.formats.document.Letter;
import stromvkg.formats.json.Json;
import stromvkg.launcher.play.Agenda;
import stromvkg.launcher.play.Stage;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Plant;
import stromvkg.rules.obligation.TransferProcedure;
import stromvkg.rules.securities.Guarantee;
import stromvkg.securities.ledger.Purpose;

/** Leaves work on one TSO's desk: a guarantee whose cash is to go back, a payment without a reference, and a transfer. */
final class SampleDesk {
    private static final BidId OBLIGATION = new BidId("LZ1-Flex-1");
    private static final BidId GUARANTEED = new BidId("LZ1-Sued-1");
    private static final ControlZone ZONE = ControlZone.TENNET;
    private static final String BOOKS = "/api/v1/backoffice/securities";
    private static final LocalDate DAY = MarketTime.dayOf(SampleMarket.TODAY).minusDays(4);

    private SampleDesk() {}

    static void plan(Agenda agenda) {
        agenda.at(DAY, 10, "replace cash by a guarantee", SampleDesk::guarantee);
        agenda.at(DAY, 10, "receive a payment without a reference", SampleDesk::strayPayment);
        agenda.at(DAY, 10, "apply for a transfer", SampleDesk::transfer);
    }

    private static void guarantee(Stage stage) {
        Guarantee deed = new Guarantee(
                "AV-2032-17",
                "Beispiel Bank AG",
                Guarantee.Licence.CREDIT_INSTITUTION,
                Plant.GERMANY,
                obligation(stage, GUARANTEED).annualRemuneration(),
                null,
                EnumSet.allOf(Guarantee.Clause.class));
        stage.tso(ZONE, 1)
                .post(
                        BOOKS + "/guarantees",
                        Map.of(
                                "bid",
                                GUARANTEED,
                                "purpose",
                                Purpose.PERFORMANCE_SECURITY,
                                "receivedOn",
                                DAY,
                                "deed",
                                deed))
                .ok();
    }

    private static void strayPayment(Stage stage) {
        ApiClient clerk = stage.tso(ZONE, 1);
        BankAccount account =
                Json.MAPPER.treeToValue(clerk.get(BOOKS + "/books").json().required("account"), BankAccount.class);
        clerk.post(
                        BOOKS + "/bank-statements",
                        new SampleStatement(account, DAY)
                                .credit(
                                        Money.of("25000"),
                                        BankAccount.sample("Beispiel Holding GmbH", 9),
                                        "Sicherheit Kapazitaetsmarkt")
                                .toXml())
                .ok();
    }

    private static void transfer(Stage stage) {
        ObligationView offered = obligation(stage, OBLIGATION);
        BidderId acquirer = obligation(stage, GUARANTEED).holder();
        String path = "/api/v1/transfers/"
                + stage.bidder(offered.holder())
                        .post(
                                "/api/v1/transfers",
                                Map.of(
                                        "obligation",
                                        OBLIGATION,
                                        "from",
                                        offered.firstYear().plus(2),
                                        "acquirer",
                                        acquirer,
                                        "reducedMw",
                                        20))
                        .as(TransferView.class)
                        .id();
        byte[] proof = Letter.titled("Muster: Nachweis der Sicherheit", DAY)
                .from("Beispiel Bank AG")
                .text("Erzeugte Beispieldaten.")
                .toPdf();
        stage.bidder(acquirer)
                .post(path + "/consent", Map.of("pledges", TransferProcedure.Pledge.values()))
                .ok();
        Reply filed = stage.bidder(acquirer).post(path + "/documents?kind=securities&name=Sicherheit.pdf", proof);
        // A PDF differs each time it is made, so a step that is run again finds its key taken.
        if (!filed.codes().contains("idempotency-key-reused")) {
            filed.ok();
        }
    }

    private static ObligationView obligation(Stage stage, BidId id) {
        return stage.auditor().get("/api/v1/backoffice/obligations/{}", id).as(ObligationView.class);
    }
}
