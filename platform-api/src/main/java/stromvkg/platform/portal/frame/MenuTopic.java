package stromvkg.platform.portal.frame;

import java.util.Arrays;
import stromvkg.rules.common.Coded;

/** The headings under which a long menu is split, by the order of its entries. */
enum MenuTopic implements Coded {
    AUCTIONS(0),
    AWARDS(300),
    AVAILABILITY(500),
    SETTLEMENT(600),
    OTHER_SCHEMES(700),
    ORGANISATION(900);

    private final int fromOrder;

    MenuTopic(int fromOrder) {
        this.fromOrder = fromOrder;
    }

    static MenuTopic of(MenuEntry entry) {
        return Arrays.stream(values())
                .filter(topic -> topic.fromOrder <= entry.order())
                .reduce(AUCTIONS, (earlier, later) -> later);
    }
}
