package stromvkg.launcher.play;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.Reply;
import stromvkg.formats.bank.BankAccount;
import stromvkg.formats.bank.PaymentOrder;
import stromvkg.formats.bank.SampleStatement;
import stromvkg.formats.cases.CaseRound;
import stromvkg.formats.cases.MarketCase;
import stromvkg.formats.json.Json;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.market.Bid;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.securities.Holder;
import stromvkg.securities.account.BidSecurities;
import stromvkg.securities.account.Position;
import stromvkg.securities.ledger.Purpose;
import stromvkg.securities.party.Staff;
import tools.jackson.databind.JsonNode;

/**
 * Plays the banks and the holders' staff. All is paid in cash, through generated bank statements; a § 44 security that
 * could wait for the completion application is posted with the others, unless {@link Fates} withholds it.
 */
final class SecuritiesSteps implements Steps {

    @Override
    public void plan(MarketCase market, Agenda agenda) {
        Set<BidId> unpaid = market.auctions().bids().stream()
                .filter(entry -> !entry.paid())
                .map(entry -> entry.bid().id())
                .collect(Collectors.toSet());
        Fates fates = new Fates(market);
        List<Bid> withheld =
                fates.bids().stream().filter(fates::withholdsSecurity).toList();
        Set<BidId> later = fates.withParts(withheld);
        withheld.forEach(bid -> fates.completedOn(bid)
                .ifPresent(day -> agenda.at(day, 9, "post the performance security of " + bid.id(), stage -> {
                    Set<BidId> obligations = fates.withParts(List.of(bid));
                    eachHolder(
                            stage,
                            desk -> desk.receive(
                                    bid.round(),
                                    day,
                                    (id, purpose) ->
                                            purpose == Purpose.PERFORMANCE_SECURITY && obligations.contains(id)));
                })));
        agenda.at(
                Timetable.registration(market.auctions()),
                "name the holders' bank accounts",
                stage -> eachHolder(
                        stage,
                        desk -> desk.staff(1)
                                .put(desk.path("/bank-account"), desk.account())
                                .ok()));
        market.auctions().rounds().stream().map(CaseRound::round).forEach(round -> {
            agenda.at(
                    Timetable.payment(round),
                    "pay fees and bid securities of " + round.id(),
                    stage -> eachHolder(
                            stage,
                            desk -> desk.receive(
                                    round.id(),
                                    round.bidDate(),
                                    (id, purpose) -> (purpose == Purpose.FEE || purpose == Purpose.BID_SECURITY)
                                            && !unpaid.contains(id))));
            agenda.at(
                    Timetable.booksClosed(round),
                    "close the books for " + round.id(),
                    stage -> eachHolder(
                            stage,
                            desk -> desk.staff(1)
                                    .post(desk.path("/closings"), Map.of("through", round.bidDate()))
                                    .ok()));
            Instant afterAward = Timetable.awardSecurities(round);
            LocalDate day = MarketTime.dayOf(afterAward);
            agenda.at(
                    afterAward,
                    "post the securities of the awards of " + round.id(),
                    stage -> eachHolder(
                            stage,
                            desk -> desk.receive(
                                    round.id(),
                                    day,
                                    (id, purpose) -> purpose == Purpose.REALISATION_SECURITY
                                            || (purpose == Purpose.PERFORMANCE_SECURITY && !later.contains(id)))));
            agenda.at(
                    afterAward,
                    "pay back the bid securities of " + round.id(),
                    stage -> eachHolder(stage, desk -> desk.payOut(day)));
        });
    }

    private static void eachHolder(Stage stage, Consumer<HolderDesk> action) {
        Arrays.stream(Holder.values())
                .map(holder -> new HolderDesk(stage, holder))
                .forEach(action);
    }

    private record HolderDesk(Stage stage, Holder holder) {

        ApiClient staff(int person) {
            return holder.zone().map(zone -> stage.tso(zone, person)).orElseGet(() -> stage.regulator(person));
        }

        String path(String route) {
            return Staff.routes(holder) + route;
        }

        BankAccount account() {
            return BankAccount.sample(
                    holder.title() + " (sample account)", holder.code().hashCode() & Integer.MAX_VALUE);
        }

        void receive(RoundId round, LocalDate day, BiPredicate<BidId, Purpose> paid) {
            SampleStatement statement = new SampleStatement(account(), day);
            for (BidSecurities bid :
                    staff(1).getAll(ApiClient.path(path("/bids?round={}"), round), BidSecurities.class)) {
                for (Position position : bid.positions()) {
                    if (paid.test(bid.bid(), position.purpose())) {
                        statement.credit(
                                position.amount(),
                                BankAccount.sample(bid.bidder().value(), 1),
                                position.reference().spaced());
                    }
                }
            }
            staff(1).post(path("/bank-statements"), statement.toXml()).ok();
        }

        void payOut(LocalDate day) {
            Reply prepared = staff(1).post(path("/payouts"));
            if (prepared.codes().contains("nothing-to-pay")) {
                return;
            }
            JsonNode payout = prepared.json();
            staff(2).post(path("/payouts/" + payout.get("id").asString() + "/release"))
                    .ok();
            SampleStatement statement = new SampleStatement(account(), day);
            payout.get("lines")
                    .forEach(line -> statement.debit(
                            Json.MAPPER.treeToValue(line.get("transfer"), PaymentOrder.Transfer.class)));
            staff(1).post(path("/bank-statements"), statement.toXml()).ok();
        }
    }
}
