vendor: Fenwright Networks
product: FN-2400 switch
source: Invented for this sample, as is the vendor.
mtbf: 310,000 hours
