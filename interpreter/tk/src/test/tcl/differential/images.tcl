# Photo images.

image create photo p; list [image width p] [image height p] [image type p] [image inuse p] [p cget -width]
p put {{red #00f} {#102030 white}}; list [p data] [p get 0 1] [image width p]
p put green -to 3 0 5 3; list [p data] [p transparency get 2 0] [p transparency get 3 0]
p put {{red blue}} -to 0 0 5 1; p data -from 1 0 4 2
p transparency set 0 0 1; p transparency get 0 0
image create photo copy -data [binary encode base64 [p data -format png]]; list [copy data -from 1 0] [copy transparency get 0 0]
close [file tempfile name]; p write $name -format gif -from 3 0; image create photo copy -file $name; file delete $name; copy data
p blank; list [image width p] [p get 1 1] [p transparency get 1 1]
p configure -width 2 -height 1; p put red -to 0 0 9 9; list [p data] [p configure -width]
label .l -image p; list [image inuse p] [image delete p] [info commands p] [winfo reqwidth .l]
image create photo p -width 8 -height 8; winfo reqwidth .l
rename copy {}; expr {"copy" in [image names]}
image create photo
foreach command {
    image {image create} {image create foo} {image width x} {image delete x} {image create photo q -width x}
    {image create photo q -foo x} {image create photo q -width} {image create photo q -file /nonexistent}
    {image create photo q -data xx} {p get 8 0} {p put {{red blue} red}} {p put foo} {p get 1} {p put} {p transparency get 9 9}
    {p transparency} {p write} {p data -from 0 0 9 9} {p blank x} {p put red -to -1 0} {image create photo .}
} {show $command}
