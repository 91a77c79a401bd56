# tcllib's json: writes a document of orders, and reads it back.
lappend auto_path /usr/share/tcltk
package require json
package require json::write

for {set number 0} {$number < 5000} {incr number} {
    set line [json::write object part [json::write string "bolt\t$number"] count [expr {$number % 9}]]
    lappend orders [json::write object number $number paid true lines [json::write array $line $line]]
}
set parts 0
foreach order [json::json2dict [json::write array {*}$orders]] {
    foreach line [dict get $order lines] {incr parts [dict get $line count]}
}
puts $parts
