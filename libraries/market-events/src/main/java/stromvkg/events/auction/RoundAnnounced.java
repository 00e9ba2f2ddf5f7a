package stromvkg.events.auction;

import java.time.LocalDate;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.Round;

/**
 * § 35: a round is public and takes bids.
 *
 * @param round with the volume after any carry-over, and with the factors and maximum values that apply
 * @param fee the fee for each bid (§ 49(1) Nr. 1)
 * @param lotSeedHash the SHA-256 of the seed of the lot, which the result reveals
 */
@EventType("auction.round-announced")
public record RoundAnnounced(Round round, Money fee, String lotSeedHash, LocalDate announcedOn)
        implements MarketEvent {}
