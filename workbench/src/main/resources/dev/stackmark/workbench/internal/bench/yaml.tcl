# tcllib's yaml: reads a list of hosts, and writes a part of it again.
lappend auto_path /usr/share/tcltk
package require yaml

proc hosts {count} {
    for {set id 0} {$id < $count} {incr id} {
        append text "- name: \"host $id\"\n  ports: \[22, 80, [expr {8000 + $id}]\]\n" \
            "  disk:\n    kind: ssd\n    size: $id\n  motd: |\n    Welcome.\n    Be careful.\n"
    }
    return $text
}
puts "[llength [yaml::yaml2dict [hosts 800]]] [string length [yaml::huddle2yaml [yaml::yaml2huddle [hosts 200]]]]"
