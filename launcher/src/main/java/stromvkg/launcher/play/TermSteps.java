package stromvkg.launcher.play;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import stromvkg.auction.obligation.ObligationView;
import stromvkg.auction.transfer.TransferView;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.Reply;
import stromvkg.formats.cases.CaseTerm;
import stromvkg.formats.cases.MarketCase;
import stromvkg.formats.json.Json;
import stromvkg.launcher.settle.CaseYear;
import stromvkg.rules.availability.BaselineMethod;
import stromvkg.rules.availability.IndicativeBid;
import stromvkg.rules.availability.Participation;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Plant;
import stromvkg.rules.obligation.EndGround;
import stromvkg.rules.obligation.Transfer;
import stromvkg.rules.obligation.TransferProcedure;
import stromvkg.rules.prequalification.PrequalificationKind;
import stromvkg.rules.prices.IntradayMethod;
import stromvkg.rules.rulebook.Rulebook;
import tools.jackson.databind.node.ObjectNode;

/** What a case says of the rest of a term: methods, transfers, indicative bids and endings, each on its last day. */
record TermSteps(List<CaseYear> years) implements Steps {
    private static final byte[] DOCUMENT = ("%PDF-1.7\n% " + Placeholders.TEXT).getBytes(StandardCharsets.US_ASCII);

    @Override
    public void plan(MarketCase market, Agenda agenda) {
        if (years.isEmpty()) {
            return;
        }
        DeliveryYear last = years.get(years.size() - 1).year();
        new Fates(market).requirePlayable(last);
        planMethods(market, last, agenda);
        market.term().transfers().forEach((name, transfer) -> {
            if (transfer.from().compareTo(last) <= 0) {
                agenda.at(
                        new TransferProcedure(market.market()).endOfLead(transfer.from()),
                        13,
                        "transfer " + name,
                        stage -> transfer(stage, market, transfer));
            }
        });
        for (CaseYear year : years) {
            for (Participation participation : year.participations()) {
                if (participation instanceof IndicativeBid bid) {
                    agenda.at(
                            bid.months().get(0).atDay(1).minusDays(1),
                            17,
                            "place the indicative bid " + bid.bid(),
                            stage -> place(stage, bid));
                }
            }
        }
        for (CaseTerm.Ending ending : market.term().endings()) {
            boolean later = ending.from().isAfter(last.lastDay());
            // A repayment reaches back into every year, so the play lasts until it is decided.
            if (!later || (ending.repayment() && takesPart(ending.bid()))) {
                agenda.at(ending.from(), 7, "end " + ending.bid(), stage -> end(stage, ending));
            }
        }
    }

    private boolean takesPart(BidId obligation) {
        return years.get(years.size() - 1).participations().stream()
                .anyMatch(bid -> bid.bid().equals(obligation));
    }

    private static void planMethods(MarketCase market, DeliveryYear last, Agenda agenda) {
        Rulebook rulebook = market.market().rulebook();
        boolean intraday = false;
        for (CaseTerm.Methods row : market.term().methods().stream()
                .filter(row -> row.from().compareTo(last) <= 0)
                .sorted(Comparator.comparing(CaseTerm.Methods::from))
                .toList()) {
            if (intraday && row.intraday() == null) {
                throw PlayedYears.notPlayable(
                        "methods.csv", "On the platform an intraday method can be replaced, but not dropped.");
            }
            intraday = row.intraday() != null;
            LocalDate day = IntradayMethod.lastDayToSubmit(rulebook, row.from());
            agenda.at(
                    day,
                    13,
                    "approve the methods of " + row.from(),
                    stage -> approve(stage.regulator(1), row, day, rulebook));
        }
    }

    private static void approve(ApiClient regulator, CaseTerm.Methods row, LocalDate day, Rulebook rulebook) {
        if (row.intraday() != null) {
            regulator
                    .post(
                            "/api/v1/admin/intraday-methods",
                            new TreeMap<>(Map.of("from", row.from(), "submittedOn", day, "method", row.intraday())))
                    .ok();
        }
        BaselineMethod baseline = Objects.requireNonNullElse(row.baseline(), BaselineMethod.standard(rulebook));
        regulator
                .post("/api/v1/admin/baseline-methods", new TreeMap<>(Map.of("from", row.from(), "method", baseline)))
                .ok();
    }

    private static void transfer(Stage stage, MarketCase market, Transfer transfer) {
        BidderId giver = stage.auditor()
                .get(
                        "/api/v1/backoffice/obligations/{}?asOf={}",
                        transfer.obligation(),
                        transfer.from().firstDay())
                .as(ObligationView.class)
                .holder();
        BidderId holder = Objects.requireNonNullElse(transfer.acquirer(), giver);
        if (market.auctions().plants().stream()
                .noneMatch(plant -> plant.bidder().equals(holder))) {
            stage.bidder(holder)
                    .put("/api/v1/bidder", Placeholders.bidder(holder.value()))
                    .ok();
        }
        market.auctions().plants().stream()
                .filter(plant -> transfer.replacements().stream()
                        .anyMatch(replacement -> replacement.plant().equals(plant.id())))
                .forEach(plant -> prequalifyFully(stage, plant));
        stage.sync();
        transfer(stage, transfer, giver);
    }

    /** The future holder applies, the other party consents, and the TSO approves. */
    static void transfer(Stage stage, Transfer transfer, BidderId giver) {
        BidderId holder = Objects.requireNonNullElse(transfer.acquirer(), giver);
        ObjectNode request = Json.MAPPER.valueToTree(transfer);
        request.set("pledges", Json.MAPPER.valueToTree(TransferProcedure.Pledge.values()));
        TransferView made =
                stage.bidder(holder).post("/api/v1/transfers", request).as(TransferView.class);
        String path = ApiClient.path("/transfers/{}", made.id());
        if (!holder.equals(giver)) {
            stage.bidder(giver).post("/api/v1" + path + "/consent", Map.of()).ok();
        }
        for (TransferProcedure.Proof proof : made.proofsNeeded()) {
            stage.bidder(holder)
                    .post("/api/v1" + path + "/documents?kind=" + proof.code(), DOCUMENT)
                    .ok();
        }
        stage.tso(made.zone(), 1)
                .post("/api/v1/backoffice" + path + "/approval")
                .ok();
    }

    private static void place(Stage stage, IndicativeBid bid) {
        bid.members().forEach(member -> prequalifyFully(stage, member.plant()));
        stage.sync();
        List<Map<String, Object>> plants = bid.members().stream()
                .<Map<String, Object>>map(
                        member -> new TreeMap<>(Map.of("plant", member.plant().id(), "nominalMw", member.nominalMw())))
                .toList();
        stage.bidder(bid.bidder())
                .post(
                        "/api/v1/indicative-bids",
                        new TreeMap<>(Map.of(
                                "id", bid.bid(), "plants", plants, "months", bid.months(), "noOtherFunding", true)))
                .ok();
    }

    static void prequalifyFully(Stage stage, Plant plant) {
        Reply reply = stage.bidder(plant.bidder())
                .post(
                        "/api/v1/applications",
                        new TreeMap<>(Map.of("plant", plant.id(), "kind", PrequalificationKind.FULL, "consent", true)));
        if (!reply.codes().contains("already-prequalified")) {
            stage.tso(plant.controlZone(), 1)
                    .post(
                            ApiClient.path(
                                    "/api/v1/backoffice/applications/{}/decision",
                                    reply.json().at("/application/id")),
                            PrequalificationSteps.GRANT)
                    .ok();
        }
    }

    /** A case names no ground, so one stands in that has the same effect. */
    static void end(Stage stage, CaseTerm.Ending ending) {
        EndGround ground = ending.repayment() ? EndGround.DOUBLE_FUNDING : EndGround.ANNULLED;
        Reply proposal = stage.regulator(1)
                .post(
                        ApiClient.path("/api/v1/admin/obligations/{}/end-proposals", ending.bid()),
                        new TreeMap<>(Map.of("ground", ground, "from", ending.from(), "reasons", Placeholders.TEXT)));
        stage.regulator(2)
                .post(ApiClient.path(
                        "/api/v1/admin/end-proposals/{}/confirmation",
                        proposal.json().required("id")))
                .ok();
    }
}
