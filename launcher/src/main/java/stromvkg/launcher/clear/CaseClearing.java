package stromvkg.launcher.clear;

import java.util.stream.Collectors;
import stromvkg.formats.cases.AuctionCase;
import stromvkg.formats.cases.CaseBid;
import stromvkg.formats.cases.CaseRound;
import stromvkg.rules.auction.Circumstances;
import stromvkg.rules.auction.MarketClearing;

/** Clears the rounds of a case. */
public final class CaseClearing {
    private CaseClearing() {}

    public static MarketClearing of(AuctionCase auctions) {
        return MarketClearing.of(
                auctions.market(),
                auctions.rounds().stream().map(CaseRound::round).toList(),
                auctions.rounds().stream()
                        .collect(Collectors.toMap(
                                entry -> entry.round().id(), CaseRound::lotSeed, (first, second) -> first)),
                auctions.bids().stream().map(CaseBid::bid).toList(),
                auctions.bids().stream()
                        .filter(entry -> !entry.paid())
                        .map(entry -> entry.bid().id())
                        .collect(Collectors.toSet()),
                auctions.bids().stream()
                        .filter(entry -> !entry.circumstances().equals(Circumstances.NONE))
                        .collect(Collectors.toMap(entry -> entry.bid().id(), CaseBid::circumstances)));
    }
}
