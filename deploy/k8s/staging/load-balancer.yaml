# The trading protocols are not encrypted, and rewind needs no login. So only private networks are
# let in: narrow these to your clients'.
apiVersion: v1
kind: Service
metadata:
  name: exchange
spec:
  type: LoadBalancer
  loadBalancerSourceRanges: [10.0.0.0/8, 172.16.0.0/12, 192.168.0.0/16]
