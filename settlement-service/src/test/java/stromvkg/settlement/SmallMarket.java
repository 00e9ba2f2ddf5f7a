package stromvkg.settlement;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.Reply;
import stromvkg.chassis.security.Caller;
import stromvkg.events.MarketEvent;
import stromvkg.events.auction.BidAwarded;
import stromvkg.events.availability.CapacityProved;
import stromvkg.events.availability.InputVersion;
import stromvkg.events.availability.MonthDetermined;
import stromvkg.events.availability.PricesPublished;
import stromvkg.events.availability.QuantitiesDetermined;
import stromvkg.events.prequalification.BidderRecorded;
import stromvkg.events.prequalification.CompletionDecided;
import stromvkg.formats.bank.BankAccount;
import stromvkg.formats.json.Json;
import stromvkg.rules.availability.MonthQuantities;
import stromvkg.rules.availability.MonthQuantities.Status;
import stromvkg.rules.availability.ProvedCapacity;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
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
import stromvkg.rules.prices.BasePrice;
import stromvkg.rules.prices.PriceDay;
import stromvkg.settlement.document.Account;
import stromvkg.settlement.run.RunRequest;
import stromvkg.settlement.setup.Issuer;
import stromvkg.settlement.setup.PositionKind;
import stromvkg.testkit.ServiceUnderTest;

/**
 * Plays the other services. Each obligation has 10 rMW at 36,600 EUR. The base price is 180 and the price 100, but for
 * 65 quarter-hours on each 10 November, at 380: so November's clawback is 32,500 EUR and its cap 14,640 EUR per rMW.
 */
final class SmallMarket {
    static final String API = "/api/v1/backoffice/settlement";
    static final int HIGH_PRICE = 65;

    private final ServiceUnderTest service;
    private final Map<Object, Integer> versions = new HashMap<>();

    SmallMarket(ServiceUnderTest service) {
        this.service = service;
    }

    static Obligation obligation(String bid, String bidder, ControlZone zone, int termYears, String rmw) {
        BigDecimal mw = new BigDecimal(rmw);
        Plant plant = new Plant(
                new PlantId("P-" + bid),
                new BidderId(bidder),
                Technology.CCGT,
                mw,
                mw,
                null,
                "DE",
                FederalState.BY,
                zone,
                true,
                BigDecimal.ZERO);
        return new Obligation(
                new BidId(bid),
                new RoundId("R"),
                RoundKind.CAPACITY,
                plant.bidder(),
                Money.of("36600"),
                termYears,
                false,
                List.of(new Obligation.Member(plant, mw, BigDecimal.ONE, new ReducedMw(mw), BigDecimal.ONE, null)));
    }

    static BankAccount account(ControlZone zone) {
        return BankAccount.sample(zone.operator(), zone.code().length());
    }

    static Issuer issuer(ControlZone zone, Map<PositionKind, BigDecimal> vat) {
        return new Issuer(
                zone.operator(),
                new Address("Netzweg 1", "95448", "Bayreuth", "DE"),
                "DE 123456789",
                "Abrechnung",
                "+49 921 000",
                "abrechnung@tso.example",
                account(zone).iban(),
                "XXXXDEXX",
                vat);
    }

    ApiClient tso(ControlZone zone, int person) {
        return service.as(Caller.tso(zone.code() + person, zone));
    }

    void register(String bidder, String name) {
        service.receive(
                "prequalification",
                new BidderRecorded(
                        new BidderId(bidder),
                        name,
                        new Address("Werkstraße 2", "80331", "München", "DE"),
                        "rechnung@bidder.example",
                        BankAccount.sample(name, 99).iban(),
                        "XXXXDEXX",
                        "1/2/3",
                        "DE987654321",
                        true,
                        Instant.EPOCH));
    }

    void award(Obligation obligation) {
        LocalDate day = LocalDate.of(2027, 12, 1);
        service.receive(
                "prequalification",
                new CompletionDecided(
                        obligation.bid(), obligation.bidder(), true, day, day, day, true, LocalDate.of(2031, 11, 1)));
        service.receive(
                "auction", new BidAwarded(obligation, "Z-" + obligation.bid(), day, day, day, Money.ZERO, Money.ZERO));
    }

    void publishPrices(YearMonth month) {
        service.receive(
                "availability",
                month.atDay(1)
                        .datesUntil(month.plusMonths(1).atDay(1))
                        .map(day -> prices(day, "380"))
                        .toArray(MarketEvent[]::new));
    }

    PricesPublished prices(LocalDate day, String spike) {
        Series.Builder prices = Series.builder().put(Span.ofDay(day), new BigDecimal("100"));
        if (day.getMonthValue() == 11 && day.getDayOfMonth() == 10) {
            prices.put(Span.of(QuarterHour.firstOf(day), HIGH_PRICE), new BigDecimal(spike));
        }
        BasePrice base = new BasePrice(
                day, new BigDecimal("180"), new BigDecimal("330"), Derivation.of("base-price", 180, "EUR/MWh"));
        return new PricesPublished(day, next(day), PriceDay.of(base, prices.build()));
    }

    /** A quantity above 0 is a surplus and one below a shortfall; only November has any. */
    void determine(YearMonth month, Map<String, Integer> quantities) {
        boolean november = month.getMonthValue() == 11;
        List<MarketEvent> events = new ArrayList<>();
        Map<BidId, Integer> bids = new HashMap<>();
        quantities.forEach((bid, quantity) -> {
            int version = next(bid + month);
            BigDecimal rmw = BigDecimal.valueOf(november ? quantity : 0);
            MonthQuantities found = new MonthQuantities(
                    new BidId(bid),
                    month,
                    november ? Status.ASSESSED : Status.NO_HIGH_PRICES,
                    november ? BigDecimal.ONE.add(rmw.movePointLeft(1)) : null,
                    Decimals.atLeastZero(rmw.negate()),
                    BigDecimal.ZERO,
                    Decimals.atLeastZero(rmw),
                    0,
                    List.of(),
                    Derivation.of("indicator", "as given", null));
            events.add(new QuantitiesDetermined(
                    found,
                    new BidderId("provider"),
                    ControlZone.AMPRION,
                    version,
                    List.of(new InputVersion("meter", "P-" + bid + "/" + month, version, null)),
                    "/api/v1/backoffice/availability/" + bid,
                    "hash"));
            bids.put(new BidId(bid), version);
        });
        events.add(new MonthDetermined(
                month, next(month), november ? HIGH_PRICE : 0, BigDecimal.ZERO, BigDecimal.ZERO, bids));
        service.receive("availability", events.toArray(MarketEvent[]::new));
    }

    void prove(String bid, DeliveryYear year, String rmw) {
        service.receive(
                "availability",
                new CapacityProved(
                        new ProvedCapacity(
                                new BidId(bid),
                                year,
                                null,
                                ReducedMw.of(rmw),
                                List.of(),
                                Derivation.of("proved-capacity", rmw, "rMW")),
                        next(bid + year),
                        List.of()));
    }

    Reply prepare(ControlZone zone, String kind, Object period) {
        return prepare("/runs", zone, kind, period);
    }

    /** In the background, to its end. */
    RunRequest requestPreparation(ControlZone zone, String kind, Object period) {
        return outcome(prepare("/run-requests", zone, kind, period));
    }

    RunRequest requestRelease(ControlZone zone, String run) {
        return outcome(tso(zone, 2).post(API + "/runs/" + run + "/release-requests"));
    }

    private RunRequest outcome(Reply accepted) {
        RunRequest request = accepted.as(RunRequest.class);
        service.catchUp();
        return tso(request.scope().zone(), 1)
                .get(API + "/runs/{}/request", request.run())
                .as(RunRequest.class);
    }

    private Reply prepare(String route, ControlZone zone, String kind, Object period) {
        return tso(zone, 1)
                .post(
                        API + route,
                        period == null
                                ? Map.of("kind", kind)
                                : Map.of("kind", kind, period instanceof YearMonth ? "month" : "year", period));
    }

    /** Prepares and releases a run, and returns its documents in the order of their numbers. */
    List<Account> run(ControlZone zone, String kind, Object period) {
        RunRequest prepared = requestPreparation(zone, kind, period);
        Refusal.ifAny(prepared.findings());
        String id = prepared.run();
        Refusal.ifAny(requestRelease(zone, id).findings());
        return tso(zone, 1).getAll(API + "/documents?run=" + id, Account.class).stream()
                .sorted(Comparator.comparing(Account::number))
                .toList();
    }

    Account reload(Account account) {
        return Json.MAPPER.treeToValue(
                tso(account.zone(), 1)
                        .get(API + "/documents/" + account.number())
                        .json()
                        .get("account"),
                Account.class);
    }

    private int next(Object subject) {
        return versions.merge(subject, 1, Integer::sum);
    }
}
