vendor: Quillmere Systems
product: QS-24 switch
source: Invented for this sample, as is the vendor.
mtbf: 1,200,000 hours
