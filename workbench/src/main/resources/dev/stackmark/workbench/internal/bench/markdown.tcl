# tcllib's Markdown: turns a long manual into HTML.
lappend auto_path /usr/share/tcltk
package require Markdown

for {set chapter 0} {$chapter < 300} {incr chapter} {
    append manual "## Chapter $chapter\n\nRead *this* and **that**, run `make`, and see \[the notes\](notes/$chapter).\n" \
        "Cats & dogs.\n\n- first\n- _second_\n\n> Remark $chapter\n\n    make step$chapter\n\n"
}
puts [string length [Markdown::convert $manual]]
