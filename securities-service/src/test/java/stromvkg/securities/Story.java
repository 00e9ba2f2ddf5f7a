package stromvkg.securities;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.Reply;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.events.auction.BidAwarded;
import stromvkg.events.auction.BidReceived;
import stromvkg.events.prequalification.BidderRecorded;
import stromvkg.formats.bank.BankAccount;
import stromvkg.formats.bank.SampleStatement;
import stromvkg.formats.json.Json;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.FederalState;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.market.Technology;
import stromvkg.rules.prequalification.Address;
import stromvkg.rules.securities.Guarantee;
import stromvkg.rules.securities.Holder;
import stromvkg.securities.account.BidSecurities;
import stromvkg.securities.account.Position;
import stromvkg.securities.ledger.Purpose;
import stromvkg.securities.party.Staff;
import stromvkg.testkit.ServiceUnderTest;
import tools.jackson.databind.JsonNode;

/** One bid of its own bidder in its own round, with the other services and the bank played around it. */
record Story(ServiceUnderTest service, BidId bid, RoundKind kind, int termYears) {
    static final LocalDate BID_DATE = LocalDate.of(2026, 9, 8);
    static final LocalDate NOTIFIED_ON = LocalDate.of(2026, 11, 10);
    /** The 20th working day after the notification. */
    static final LocalDate DUE_ON = LocalDate.of(2026, 12, 9);

    static final ControlZone ZONE = ControlZone.TENNET;
    static final Holder TSO = Holder.TENNET;

    /** A bid of 10 rMW with a fee of 956 and a bid security of 3,000, on its bid date. */
    static Story placed(ServiceUnderTest service, String id, RoundKind kind, int termYears) {
        Story story = new Story(service, new BidId(id), kind, termYears);
        service.setClock(BID_DATE);
        for (Holder holder : List.of(Holder.REGULATOR, TSO)) {
            story.staff(holder)
                    .put(Staff.routes(holder) + "/bank-account", account(holder))
                    .ok();
        }
        story.register(story.bidder());
        service.receive(
                "auction",
                new BidReceived(
                        story.bid,
                        story.round(),
                        kind,
                        BID_DATE,
                        story.bidder(),
                        ZONE,
                        termYears,
                        ReducedMw.of("10"),
                        List.of(),
                        Money.of("956"),
                        Money.of("3000"),
                        MarketTime.startOf(BID_DATE)));
        return story;
    }

    /** The same, paid for and awarded: the § 44 security is 10,000, and the realisation security of a longer term 15,000. */
    static Story awarded(ServiceUnderTest service, String id, int termYears) {
        Story story = placed(service, id, RoundKind.GENERATION, termYears);
        story.pay(Purpose.FEE, "3956", BID_DATE);
        service.setClock(NOTIFIED_ON);
        service.receive(
                "auction",
                new BidAwarded(
                        story.obligation(story.bid, story.bidder(), "10"),
                        "Z-1",
                        BID_DATE,
                        NOTIFIED_ON.minusWeeks(1),
                        NOTIFIED_ON,
                        Money.of(termYears == 1 ? "0" : "15000"),
                        Money.of("10000")));
        return story;
    }

    static BankAccount account(Holder holder) {
        return BankAccount.sample(holder.title(), holder == TSO ? 2 : 1);
    }

    static Guarantee deed(String guarantor, String amount, @Nullable LocalDate expiresOn) {
        return new Guarantee(
                "1",
                guarantor,
                Guarantee.Licence.CREDIT_INSTITUTION,
                "DE",
                Money.of(amount),
                expiresOn,
                EnumSet.allOf(Guarantee.Clause.class));
    }

    BidderId bidder() {
        return new BidderId("bidder of " + bid);
    }

    RoundId round() {
        return new RoundId("round of " + bid);
    }

    void register(BidderId bidder) {
        service.receive(
                "prequalification",
                new BidderRecorded(
                        bidder,
                        "Müller <Energie> GmbH",
                        new Address("Am Werk 1", "12345", "Musterstadt", "DE"),
                        "invoices@example.org",
                        "DE89370400440532013000",
                        "COBADEFFXXX",
                        "1",
                        null,
                        true,
                        Instant.EPOCH));
    }

    Obligation obligation(BidId id, BidderId bidder, String reducedMw) {
        Plant plant = new Plant(
                new PlantId("plant"),
                bidder,
                Technology.CCGT,
                BigDecimal.TEN,
                BigDecimal.TEN,
                null,
                "DE",
                FederalState.BY,
                ZONE,
                true,
                BigDecimal.ONE);
        return new Obligation(
                id,
                round(),
                kind,
                bidder,
                Money.of("1000"),
                termYears,
                false,
                List.of(new Obligation.Member(
                        plant, new BigDecimal(reducedMw), BigDecimal.ONE, ReducedMw.of(reducedMw), null, null)));
    }

    ApiClient staff(Holder holder) {
        return staff(holder, "first");
    }

    ApiClient staff(Holder holder, String person) {
        return service.as(
                holder.zone().map(zone -> Caller.tso(person, zone)).orElse(Caller.staff(person, Role.REGULATOR)));
    }

    ApiClient owner() {
        return service.as(Caller.bidder(bidder()));
    }

    Reply post(Holder holder, String route, Object body) {
        return staff(holder).post(Staff.routes(holder) + route, body);
    }

    Reply get(Holder holder, String route, Object... values) {
        return staff(holder).get(Staff.routes(holder) + route, values);
    }

    Position position(Purpose purpose) {
        return position(bid, purpose);
    }

    Position position(BidId id, Purpose purpose) {
        return get(Holder.REGULATOR, "/bids/{}", id).as(BidSecurities.class).positions().stream()
                .filter(position -> position.purpose() == purpose)
                .findAny()
                .orElseThrow();
    }

    /** The status, then what is held, collected and returned. */
    String figures(Purpose purpose) {
        Position position = position(purpose);
        return String.join(
                " ",
                position.status().code(),
                position.held().toString(),
                position.collected().toString(),
                position.returned().toString());
    }

    void pay(Purpose purpose, String amount, LocalDate bookedOn) {
        Position position = position(purpose);
        assertThat(credit(position.holder(), amount, position.reference().spaced(), bookedOn)
                        .json()
                        .get("matched")
                        .asInt())
                .isOne();
    }

    Reply credit(Holder holder, String amount, String text, LocalDate bookedOn) {
        return post(
                holder,
                "/bank-statements",
                new SampleStatement(account(holder), bookedOn)
                        .credit(Money.of(amount), BankAccount.sample("Payer", 3), text)
                        .toXml());
    }

    /** The path of the only transaction with this text. */
    String transaction(Holder holder, String text) {
        JsonNode found = get(holder, "/transactions?q={}", text).json().get("items");
        assertThat(found).hasSize(1);
        return "/transactions/" + found.get(0).get("id").asString();
    }

    Reply give(Purpose purpose, Guarantee deed, LocalDate receivedOn) {
        return post(
                position(purpose).holder(),
                "/guarantees",
                Map.of("bid", bid, "purpose", purpose, "receivedOn", receivedOn, "deed", deed));
    }

    /** The events of a type that were published about this bid. */
    <T> List<T> told(Class<T> type) {
        return service.published(type).stream()
                .filter(event -> Json.write(event).contains('"' + bid.value() + '"'))
                .toList();
    }
}
