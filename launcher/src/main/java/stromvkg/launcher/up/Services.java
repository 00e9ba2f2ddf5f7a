package stromvkg.launcher.up;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import stromvkg.chassis.Service;
import stromvkg.platform.PlatformApplication;

/** The services that one process runs. */
public final class Services {
    public static final Service FRONT_DOOR = new Service(PlatformApplication.class);

    public static final List<Service> ALL = Stream.concat(
                    Stream.of(FRONT_DOOR),
                    Stream.of(
                                    "Prequalification",
                                    "Auction",
                                    "Securities",
                                    "Availability",
                                    "Settlement",
                                    "Curtailment",
                                    "Inertia")
                            .flatMap(Services::present))
            .toList();

    private Services() {}

    public static Service named(String name) {
        return ALL.stream()
                .filter(service -> service.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static Stream<Service> present(String name) {
        try {
            return Stream.of(new Service(
                    Class.forName("stromvkg." + name.toLowerCase(Locale.ROOT) + "." + name + "Application")));
        } catch (ClassNotFoundException e) {
            return Stream.of();
        }
    }
}
