package stromvkg.availability;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import stromvkg.availability.determination.BidMonth;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.Reply;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.PartyNotified;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.ControlZone;
import stromvkg.testkit.ServiceUnderTest;

/** The parties of {@link SmallMarket}, and what they keep asking the service. */
record Story(ServiceUnderTest service) {
    static final String OFFICE = "/api/v1/backoffice";

    ApiClient north() {
        return service.as(Caller.bidder(SmallMarket.NORTH));
    }

    ApiClient south() {
        return service.as(Caller.bidder(SmallMarket.SOUTH));
    }

    ApiClient amprion() {
        return service.as(Caller.tso("clerk", ControlZone.AMPRION));
    }

    ApiClient tennet() {
        return service.as(Caller.tso("clerk", ControlZone.TENNET));
    }

    ApiClient regulator() {
        return service.as(Caller.staff("officer", Role.REGULATOR));
    }

    void at(String time) {
        service.setClock(LocalDateTime.parse(time).atZone(MarketTime.ZONE).toInstant());
    }

    /** Once every renewal has run. */
    BidMonth month(String month, String bid) {
        service.catchUp();
        return regulator().get(OFFICE + "/quantities/{}/{}", month, bid).as(BidMonth.class);
    }

    void publishPrices(LocalDate first, LocalDate last) {
        amprion()
                .post(
                        OFFICE + "/quotes/gas",
                        SmallMarket.quotes("gas_day,eur_per_mwh", first.minusDays(3), last.minusDays(1), 32))
                .ok();
        amprion()
                .post(
                        OFFICE + "/quotes/co2",
                        SmallMarket.quotes("trading_day,eur_per_t", first.minusDays(5), last.minusDays(2), 65))
                .ok();
        amprion()
                .post(OFFICE + "/day-ahead-prices", SmallMarket.prices(Span.ofDays(first, last)))
                .ok();
    }

    List<String> told(Party party) {
        return service.published(PartyNotified.class).stream()
                .filter(notice -> notice.party().equals(party))
                .map(notice -> notice.text().en())
                .toList();
    }

    static String text(Reply reply, String pointer) {
        return reply.json().at(pointer).asString();
    }
}
