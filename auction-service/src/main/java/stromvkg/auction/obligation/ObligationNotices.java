package stromvkg.auction.obligation;

import java.time.Instant;
import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.axonframework.eventhandling.Timestamp;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.notice.Notices;
import stromvkg.chassis.store.Reaction;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.Wording;
import stromvkg.events.obligation.NonRealisationPenaltyClaimed;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.obligation.Life;
import stromvkg.rules.obligation.Tenure;

/** Tells the holders and the staff of an end, and the holder and the TSO of a penalty. */
@Reaction
class ObligationNotices {
    private final Obligations obligations;
    private final Notices notices;

    ObligationNotices(Obligations obligations, Notices notices) {
        this.obligations = obligations;
        this.notices = notices;
    }

    /** Whoever was to take the obligation over is told as well. */
    @EventHandler
    void on(ObligationEvent.EndRecorded event) {
        Life life = obligations.get(event.bid()).life();
        Wording text = ObligationTexts.ended(event.bid(), event.ending());
        List<Obligation> concerned = life.tenures().stream()
                .skip(life.tenures().lastIndexOf(life.on(event.ending().from())))
                .map(Tenure::obligation)
                .toList();
        concerned.stream()
                .map(Obligation::bidder)
                .distinct()
                .forEach(holder -> notices.tell(Party.of(holder), text, own(event.bid())));
        concerned.stream()
                .map(Obligation::controlZone)
                .distinct()
                .forEach(zone -> notices.tell(Party.of(zone), text, staff(event.bid())));
        notices.tell(Party.REGULATOR, text, staff(event.bid()));
    }

    @EventHandler
    void on(NonRealisationPenaltyClaimed event, @Timestamp Instant at) {
        Wording text = ObligationTexts.claimed(event);
        notices.tell(Party.of(event.bidder()), text, own(event.bid()));
        notices.tell(
                Party.of(obligations
                        .get(event.bid())
                        .life()
                        .on(MarketTime.dayOf(at))
                        .obligation()
                        .controlZone()),
                text,
                staff(event.bid()));
    }

    private static String own(BidId bid) {
        return ApiClient.path("/api/v1/obligations/{}", bid);
    }

    private static String staff(BidId bid) {
        return ApiClient.path("/api/v1/backoffice/obligations/{}", bid);
    }
}
