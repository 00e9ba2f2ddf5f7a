package stromvkg.chassis.security;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** The areas of the API, by path, and who may read and write in each. */
public enum Area {
    PUBLIC("/api/v1/public/", EnumSet.allOf(Role.class), EnumSet.noneOf(Role.class)),
    ME("/api/v1/me", EnumSet.allOf(Role.class), EnumSet.complementOf(EnumSet.of(Role.AUDITOR))),
    ADMIN("/api/v1/admin/", EnumSet.of(Role.REGULATOR, Role.AUDITOR), EnumSet.of(Role.REGULATOR)),
    /** § 86(2): the regulator supervises the TSOs, and so may read. */
    BACK_OFFICE("/api/v1/backoffice/", EnumSet.of(Role.TSO, Role.REGULATOR, Role.AUDITOR), EnumSet.of(Role.TSO)),
    AUDIT("/api/v1/audit/", EnumSet.of(Role.AUDITOR, Role.REGULATOR), EnumSet.noneOf(Role.class)),
    OPERATIONS("/api/v1/operations/", EnumSet.of(Role.ADMINISTRATOR), EnumSet.of(Role.ADMINISTRATOR)),
    BIDDER("/api/", EnumSet.of(Role.BIDDER), EnumSet.of(Role.BIDDER)),
    /** What the front door asks of the services, with its caller's token. */
    INTERNAL("/internal/", EnumSet.allOf(Role.class), EnumSet.noneOf(Role.class));

    private final String prefix;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Set<Role> readers;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Set<Role> writers;

    Area(String prefix, Set<Role> readers, Set<Role> writers) {
        this.prefix = prefix.endsWith("/") ? prefix : prefix + "/";
        this.readers = Set.copyOf(readers);
        this.writers = Set.copyOf(writers);
    }

    /** The area of a route's pattern; empty for pages and the like, which are no part of the API. */
    public static Optional<Area> of(String pattern) {
        return Arrays.stream(values())
                .filter(area -> (pattern + "/").startsWith(area.prefix))
                .findFirst();
    }

    public boolean admits(Role role, boolean write) {
        return (write ? writers : readers).contains(role);
    }
}
