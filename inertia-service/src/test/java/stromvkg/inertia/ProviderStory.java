package stromvkg.inertia;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.Reply;
import stromvkg.chassis.security.Caller;
import stromvkg.events.notice.DutyDue;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.PartyNotified;
import stromvkg.events.prequalification.BidderRecorded;
import stromvkg.formats.bank.BankAccount;
import stromvkg.formats.inertia.OperatingFile;
import stromvkg.rules.inertia.DayPeriod;
import stromvkg.rules.inertia.InertiaUnitId;
import stromvkg.rules.inertia.OperatingPoint;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.prequalification.Address;
import stromvkg.testkit.ServiceUnderTest;

/** A provider of its own with a framework contract with TenneT, on 1 December 2026. */
final class ProviderStory {
    static final String OWN = "/api/v1/inertia";
    static final String STAFF = "/api/v1/backoffice/inertia";
    static final Map<String, Object> GRANT = Map.of("grant", true);
    static final Map<String, Object> REFUSAL = Map.of("grant", false, "reasons", "Unplausibel");
    static final Address ADDRESS = new Address("Beispielweg 1", "00000", "Beispielstadt", "DE");

    final BidderId bidder;
    final ApiClient provider;
    final ApiClient tso;
    final ApiClient colleague;
    final String contract;
    private final ServiceUnderTest service;

    ProviderStory(ServiceUnderTest service, String name) {
        this.service = service;
        bidder = new BidderId(name);
        provider = service.as(Caller.bidder(bidder));
        tso = service.as(Caller.tso("first", ControlZone.TENNET));
        colleague = service.as(Caller.tso("second", ControlZone.TENNET));
        on("2026-12-01");
        service.receive(
                "prequalification",
                new BidderRecorded(
                        bidder,
                        "Beispiel " + name + " GmbH",
                        ADDRESS,
                        "rechnung@anbieter.example",
                        BankAccount.sample(name, 1).iban(),
                        "XXXXDEXXXXX",
                        "00/000/00000",
                        "DE000000001",
                        true,
                        Instant.EPOCH));
        contract = provider.post(OWN + "/contracts", Map.of("zone", "tennet"))
                .json()
                .get("id")
                .asString();
        tso.post(STAFF + "/contracts/" + contract + "/decision", GRANT).ok();
    }

    void on(String day) {
        service.setClock(LocalDate.parse(day));
    }

    /** Storage of ±50 MW and 100 MWs that keeps 8 MW free. */
    Reply stateBattery(String unit) {
        return provider.put(
                OWN + "/units/" + unit,
                Map.of(
                        "name",
                        "Speicher",
                        "zone",
                        "tennet",
                        "kind",
                        "converter",
                        "inertiaMws",
                        100,
                        "maxMw",
                        50,
                        "minMw",
                        -50,
                        "reservedMw",
                        8));
    }

    void battery(String unit) {
        stateBattery(unit).ok();
        tso.post(STAFF + "/units/" + unit + "/decision", GRANT).ok();
    }

    Reply offer(String unit, String product, String direction, String firstDay, String lastDay) {
        return provider.post(
                OWN + "/offers",
                Map.of(
                        "unit",
                        unit,
                        "product",
                        product,
                        "direction",
                        direction,
                        "inertiaMws",
                        100,
                        "term",
                        days(firstDay, lastDay)));
    }

    /** Registers a battery and offers it in the positive direction. Returns the offer's id. */
    String offeredBattery(String unit, String product, String firstDay, String lastDay) {
        battery(unit);
        return offer(unit, product, "positive", firstDay, lastDay)
                .json()
                .get("id")
                .asString();
    }

    Reply deliver(OperatingFile file) {
        return deliver(file.name(), file.toCsv());
    }

    Reply deliver(String name, byte[] content) {
        return provider.post(ApiClient.path(OWN + "/files?name={}", name), content);
    }

    List<String> notices() {
        return service.published(PartyNotified.class).stream()
                .filter(notice -> notice.party().equals(Party.of(bidder)))
                .map(notice -> notice.text().en())
                .toList();
    }

    List<LocalDate> dueDates() {
        return service.published(DutyDue.class).stream()
                .filter(duty -> duty.party().equals(Party.of(bidder)))
                .map(DutyDue::dueOn)
                .toList();
    }

    /** A month at a power that depends on the day. At 45 MW, a battery has no room in the positive direction. */
    static OperatingFile month(String unit, String month, IntUnaryOperator mwOnDay) {
        return OperatingFile.ofMonth(
                new InertiaUnitId(unit),
                YearMonth.parse(month),
                each -> point(mwOnDay.applyAsInt(each.day().getDayOfMonth()), null));
    }

    static OperatingPoint point(int mw, @Nullable BigDecimal stateOfCharge) {
        return new OperatingPoint(BigDecimal.valueOf(mw), true, 0, BigDecimal.ZERO, BigDecimal.ZERO, stateOfCharge);
    }

    static DayPeriod days(String first, String last) {
        return new DayPeriod(LocalDate.parse(first), LocalDate.parse(last));
    }
}
