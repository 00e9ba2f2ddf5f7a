package stromvkg.launcher.up;

import java.util.List;
import stromvkg.auction.AuctionApplication;
import stromvkg.availability.AvailabilityApplication;
import stromvkg.chassis.Service;
import stromvkg.curtailment.CurtailmentApplication;
import stromvkg.inertia.InertiaApplication;
import stromvkg.platform.PlatformApplication;
import stromvkg.prequalification.PrequalificationApplication;
import stromvkg.securities.SecuritiesApplication;
import stromvkg.settlement.SettlementApplication;

/** The services that one process runs. */
public final class Services {
    public static final Service FRONT_DOOR = new Service(PlatformApplication.class);

    public static final List<Service> ALL = List.of(
            FRONT_DOOR,
            new Service(PrequalificationApplication.class),
            new Service(AuctionApplication.class),
            new Service(SecuritiesApplication.class),
            new Service(AvailabilityApplication.class),
            new Service(SettlementApplication.class),
            new Service(CurtailmentApplication.class),
            new Service(InertiaApplication.class));

    private Services() {}

    public static Service named(String name) {
        return ALL.stream()
                .filter(service -> service.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
