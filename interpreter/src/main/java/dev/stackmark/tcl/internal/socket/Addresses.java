package dev.stackmark.tcl.internal.socket;

import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Value;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;

/** Socket addresses as {@code fconfigure} shows them. */
final class Addresses {
    private Addresses() {}

    /** The address, the host's name and the port. */
    static ListValue describe(Interp interp, SocketAddress endpoint) {
        InetSocketAddress socket = (InetSocketAddress) endpoint;
        InetAddress address = socket.getAddress();
        boolean nameless = address.isAnyLocalAddress()
                || interp.globalVariable("::tcl::unsupported::noReverseDNS").find() != null;
        String number = numeric(address);
        String name = nameless ? number : address.getCanonicalHostName();
        return ListValue.of(
                Value.of(number),
                Value.of(name.equals(address.getHostAddress()) ? number : name),
                Value.of(socket.getPort()));
    }

    /** Java spells out every zero of an IPv6 address; others write {@code ::} for the longest run of them. */
    static String numeric(InetAddress address) {
        String groups = ":" + address.getHostAddress() + ":";
        for (int zeros = 8; zeros > 1; zeros--) {
            String run = ":0".repeat(zeros) + ":";
            int at = groups.indexOf(run);
            if (at >= 0) {
                int after = at + run.length();
                return groups.substring(Math.min(1, at), at) + "::"
                        + groups.substring(after, Math.max(after, groups.length() - 1));
            }
        }
        return address.getHostAddress();
    }
}
