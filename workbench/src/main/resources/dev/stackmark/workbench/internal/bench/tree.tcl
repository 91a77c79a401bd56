# tcllib's struct::tree: builds a tree of folders, and adds up their sizes from the leaves.
lappend auto_path /usr/share/tcltk
package require struct::tree

struct::tree disk
disk rename root folder0
disk set folder0 size 0
for {set id 1} {$id < 25000} {incr id} {
    disk insert folder[expr {($id - 1) / 6}] end folder$id
    disk set folder$id size [expr {$id * 37 % 1000}]
}
disk walk folder0 -order post folder {
    foreach child [disk children $folder] {
        disk set $folder size [expr {[disk get $folder size] + [disk get $child size]}]
    }
}
puts "[disk get folder0 size] [llength [disk leaves]]"
